package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.bean.Elements;
import io.crispyforms.bean.Wrappers;
import io.crispyforms.binding.wire.SeenRows;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.ParameterNames;
import io.crispyforms.schema.Unbuilt;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;

/**
 * What the visitor entered, by path, kept beside the bound object so that a rejected form can show all of it. Where
 * the controller has since changed a value, the object wins.
 *
 * @hidden
 */
@Internal
@SuppressWarnings("InvalidBlockTag") // JDK 17's Javadoc fails on its signatures, and Error Prone does not know the tag.
public final class FormInput implements Serializable {

    /** The input of a form that was not bound by us. */
    public static final FormInput NONE = new FormInput();

    /** Stands for input that is shown from the object, or never: choices, files and passwords. */
    public static final String NOT_KEPT = "*";

    private static final long serialVersionUID = 1L;

    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, @Nullable Object> standIns = new LinkedHashMap<>();
    private final Map<String, List<@Nullable Object>> rows = new HashMap<>();
    private final Map<String, RowOrigin> originsByPath = new HashMap<>();
    private final IdentityHashMap<Object, RowOrigin> originsByRow = new IdentityHashMap<>(2);

    /** Null in a session that 0.1.0 has stored. */
    private @Nullable Map<String, SeenRows> loadedRows;

    /** Only the request that was bound asks for these. */
    private transient @Nullable Set<PropertyPath> blankRows;

    private transient @Nullable Map<PropertyPath, String> searches;

    /** Why a text was refused, as a message key. Null until there is one, and in a session that 0.1.0 has stored. */
    private @Nullable Map<String, String> reasons;

    /** The names of the files that have come for a field which cannot keep them. Null until there is one. */
    private @Nullable Map<String, String> fileNames;

    FormInput() {}

    /** What Spring's own binder kept of the input: the texts it refused, and the arguments of a record it could not build. */
    public static FormInput of(BindingResult result, FormSchema schema) {
        if (!result.hasErrors()) {
            return NONE;
        }
        FormInput input = new FormInput();
        for (FieldError error : result.getFieldErrors()) {
            if (error.isBindingFailure() && error.getRejectedValue() != null) {
                input.addFailed(schema.names().original(error.getField()), texts(error.getRejectedValue()));
            }
        }
        if (result.getTarget() == null) {
            input.addStandIn(
                    PropertyPath.ROOT, recorded(result, schema.names(), schema.root(), PropertyPath.ROOT, input));
        }
        return input;
    }

    private static Unbuilt recorded(
            BindingResult result, ParameterNames names, ObjectSchema object, PropertyPath path, FormInput input) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (FieldSchema field : object.fields().values()) {
            PropertyPath own = path.child(field.name());
            Object value =
                    Wrappers.unwrap(result.getFieldValue(names.renamed(own).text()));
            if (value != null && ClassUtils.isAssignableValue(field.type(), value)) {
                values.put(field.name(), value);
            } else if (field instanceof ObjectField nested && nested.isFieldset()) {
                values.put(field.name(), recorded(result, names, nested.object(), own, input));
            } else if (value != null) {
                input.addFailed(own, texts(value));
            }
        }
        return new Unbuilt(values);
    }

    private static List<String> texts(Object value) {
        return value instanceof Object[] several && several.length > 0
                ? Stream.of(several).map(String::valueOf).toList()
                : List.of(value.toString());
    }

    /** The text that gave a field its value, or null if the value came from elsewhere. */
    public @Nullable String textOf(PropertyPath path, @Nullable Object value) {
        Entry entry = entries.get(path.text());
        return entry != null && !entry.failed() && Objects.equals(entry.value(), value)
                ? entry.texts().get(0)
                : null;
    }

    /** The texts that a field could not take, or null. */
    public @Nullable List<String> refusedTexts(PropertyPath path) {
        Entry entry = entries.get(path.text());
        return entry != null && entry.failed() ? entry.texts() : null;
    }

    /** Whether the request held something for the field. */
    public boolean hasContent(PropertyPath path) {
        Entry entry = entries.get(path.text());
        return entry == null
                ? !rows.getOrDefault(path.text(), List.of()).isEmpty()
                : entry.texts().stream().anyMatch(text -> !text.isBlank());
    }

    /** What to show for a field: what was posted, if it could not be put into the form's object. */
    public @Nullable Object valueOf(PropertyPath path, @Nullable Object actual) {
        return standIns.isEmpty() ? actual : standIns.getOrDefault(path.text(), actual);
    }

    /** A list's rows under the indexes that its errors use, which a set's own order need not be. */
    public List<@Nullable Object> rowsOf(PropertyPath path, @Nullable Object value) {
        if (value instanceof List<?> list && list instanceof RandomAccess) {
            return Collections.unmodifiableList(list);
        }
        List<@Nullable Object> posted = rows.get(path.text());
        boolean same = posted != null && value instanceof Set<?> set && new HashSet<>(set).equals(withoutNulls(posted));
        return posted != null && same ? posted : Elements.of(value);
    }

    /** Whether the request held rows for a list, or said that it has none. */
    public boolean hasRows(PropertyPath path) {
        return rows.containsKey(path.text());
    }

    /** Whether the request held a row under this index, and left it blank. */
    public boolean isBlankRow(PropertyPath posted) {
        return blankRows != null && blankRows.contains(posted);
    }

    /** The indexes under which a list's rows were posted and left blank. */
    public Stream<Long> blankRows(PropertyPath list) {
        return Stream.ofNullable(blankRows)
                .flatMap(Set::stream)
                .filter(row -> row.parent().equals(list))
                .map(row -> Objects.requireNonNull(row.last().index()));
    }

    /** Each search costs a query, so a post gets only a few. */
    public void addSearch(PropertyPath path, String text) {
        searches = Objects.requireNonNullElseGet(searches, HashMap::new);
        if (searches.size() < 5) {
            searches.put(path, text);
        }
    }

    public @Nullable String searchAt(PropertyPath path) {
        return searches == null ? null : searches.get(path);
    }

    public void addBlankRow(PropertyPath posted) {
        blankRows = Objects.requireNonNullElseGet(blankRows, HashSet::new);
        blankRows.add(posted);
    }

    /** Where a row that is a single value came from, or null if not from this request. */
    public @Nullable RowOrigin originAt(PropertyPath path) {
        return originsByPath.get(path.text());
    }

    /** Where a row that is an object came from, wherever a setter or the controller has put it since. */
    public @Nullable RowOrigin originOf(@Nullable Object row) {
        return originsByRow.get(row);
    }

    /** The values that could not be put into the object, by path. */
    Map<String, @Nullable Object> standIns() {
        return standIns;
    }

    public void add(PropertyPath path, String text, @Nullable Object value) {
        entries.put(path.text(), new Entry(List.of(text), value, false));
    }

    public void addFailed(PropertyPath path, List<String> texts) {
        entries.put(path.text(), new Entry(texts, null, true));
    }

    public void addFileNames(PropertyPath path, String names) {
        fileNames = Objects.requireNonNullElseGet(fileNames, HashMap::new);
        fileNames.put(path.text(), names);
    }

    public @Nullable String fileNamesAt(PropertyPath path) {
        return fileNames == null ? null : fileNames.get(path.text());
    }

    public void addReason(PropertyPath path, String messageKey) {
        reasons = Objects.requireNonNullElseGet(reasons, HashMap::new);
        reasons.put(path.text(), messageKey);
    }

    public @Nullable String reasonAt(PropertyPath path) {
        return reasons == null ? null : reasons.get(path.text());
    }

    /** All that was typed. */
    public Stream<String> texts() {
        return entries.values().stream().flatMap(entry -> entry.texts().stream());
    }

    public void addStandIn(PropertyPath path, @Nullable Object value) {
        standIns.put(path.text(), value);
    }

    /** A list as it was loaded for this request, or null if the post did not say which rows it had seen. */
    public @Nullable SeenRows loadedRows(PropertyPath path) {
        return loadedRows == null ? null : loadedRows.get(path.text());
    }

    /** The paths at which blank text was bound as null. */
    List<String> blanks() {
        return entries.entrySet().stream()
                .filter(entry -> !entry.getValue().failed()
                        && entry.getValue().value() == null
                        && entry.getValue().texts().get(0).isBlank())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    public void addRows(PropertyPath path, List<@Nullable Object> elements, @Nullable SeenRows loaded) {
        if (loaded != null) {
            loadedRows = Objects.requireNonNullElseGet(loadedRows, HashMap::new);
            loadedRows.put(path.text(), loaded);
        }
        rows.put(path.text(), elements);
    }

    /**
     * Notes where a row came from.
     *
     * @param object the row, unless it is a single value
     */
    public void addOrigin(PropertyPath path, @Nullable Object object, RowOrigin origin) {
        if (object == null) {
            originsByPath.put(path.text(), origin);
        } else {
            originsByRow.put(object, origin);
        }
    }

    private static Set<@Nullable Object> withoutNulls(List<@Nullable Object> elements) {
        Set<@Nullable Object> set = new HashSet<>(elements);
        set.remove(null);
        return set;
    }

    private record Entry(List<String> texts, @Nullable Object value, boolean failed) implements Serializable {}
}
