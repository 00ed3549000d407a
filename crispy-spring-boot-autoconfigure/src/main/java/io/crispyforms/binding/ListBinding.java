package io.crispyforms.binding;

import static io.crispyforms.binding.Binding.KEEP;

import io.crispyforms.form.Widget;
import io.crispyforms.schema.Codec;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.Plurals;
import io.crispyforms.schema.Refusal;
import io.crispyforms.schema.Scope;
import io.crispyforms.schema.Unbuilt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Binds the rows of one list. Posted indexes only give the order: gaps close up, and errors get the new index. */
final class ListBinding {

    /**
     * The new elements of a collection.
     *
     * @param usable false if a row could not be built or matched, so that the collection must stay as it is
     */
    record Rows(List<@Nullable Object> elements, boolean usable) {}

    private final Binding binding;
    private final FieldSchema list;
    private final FieldSchema row;
    private final @Nullable FieldSchema key;
    private final String path;
    private final Scope scope;
    private final Map<@Nullable String, @Nullable Object> loadedByKey = new HashMap<>();
    private final Set<String> postedKeys = new HashSet<>();
    private final Set<Integer> takenIndexes = new HashSet<>();
    private boolean usable = true;

    ListBinding(Binding binding, FieldSchema list, String path, Scope scope) {
        this.binding = binding;
        this.list = list;
        this.row = list.row();
        this.key = row.kind() == Kind.OBJECT ? row.object().key() : null;
        this.path = path;
        this.scope = scope;
    }

    /** The {@link Rows}, or {@link Binding#KEEP} if the request only happens to use the list's name. */
    Object bind(Posted posted, @Nullable Object current) {
        if (row.kind() != Kind.VALUE && !posted.speaksOfRows()) {
            return KEEP;
        }
        Map<Long, Posted> rows = posted.rows();
        if (rows.isEmpty() && row.kind() == Kind.VALUE) {
            // A link or a hand-written control repeats the name: tags=a&tags=b.
            posted.texts().forEach(text -> rows.put((long) rows.size(), Posted.of(text)));
        }
        List<@Nullable Object> loaded = Plurals.elements(current);
        loaded.forEach(element -> loadedByKey.put(keyOf(element), element));
        Blanks blanks = new Blanks(binding);
        List<@Nullable Object> elements = new ArrayList<>(rows.size());
        rows.forEach((index, one) -> {
            String rowPath = Paths.row(path, elements.size());
            if (!blanks.isUntouchedRow(row, one, rowPath)) {
                elements.add(bindRow(one, index, rowPath, loaded));
            }
        });
        if (usable && row.kind() == Kind.OBJECT && Set.class.isAssignableFrom(list.type())) {
            checkFitInSet(elements, current);
        }
        binding.result.input().addRows(path, elements);
        return new Rows(elements, usable);
    }

    private @Nullable Object bindRow(Posted posted, long index, String rowPath, List<@Nullable Object> loaded) {
        int found = RowOrigin.find(
                posted.marker(Marker.KEEP), index, loaded.size(), at -> digest(loaded.get(at), posted, rowPath));
        int source = found != RowOrigin.NONE && takenIndexes.add(found) ? found : RowOrigin.NONE;
        Object atIndex = source == RowOrigin.NONE ? null : loaded.get(source);
        Object before = key == null ? atIndex : match(key, posted, atIndex);
        String digestBefore = source == RowOrigin.NONE ? "" : digest(before, posted, rowPath);

        Object outcome = row.kind() == Kind.OBJECT
                ? new ObjectBinding(binding, row.object(), posted, before, rowPath, scope, true).build()
                : new FieldBinding(binding, row, posted, rowPath, scope).bind(before);
        usable &= !(outcome instanceof Unbuilt);
        Object element = outcome == KEEP ? before : outcome;

        Object unsavedKey = key != null && before == null && binding.result.isPreloaded()
                ? key.property().read(element)
                : null;
        String digestAfter = digestBefore.isEmpty() ? "" : digest(element, posted, rowPath);
        binding.result
                .input()
                .addOrigin(
                        rowPath,
                        row.kind() == Kind.OBJECT ? element : null,
                        new RowOrigin(index, source, digestBefore, digestAfter, unsavedKey));
        return element;
    }

    /** It goes into the page, so it covers only values that the visitor has seen. A radio group may post nothing. */
    private String digest(@Nullable Object element, Posted posted, String rowPath) {
        if (element == null || row.kind() != Kind.OBJECT) {
            return "";
        }
        List<String> texts = new ArrayList<>();
        for (FieldSchema field : row.object().fields().values()) {
            if (field.kind() == Kind.VALUE
                    && field.codec() != null
                    && field.widget() != Widget.PASSWORD
                    && field.widget() != Widget.RADIO
                    && posted.children().containsKey(field.name())
                    && binding.mayBind(field, Paths.child(rowPath, field.name()))) {
                Object value = field.property().read(element);
                texts.add(value == null ? "" : codec(field).exact(value, binding.regional));
            }
        }
        return texts.isEmpty() ? "" : Integer.toHexString(texts.hashCode());
    }

    /** @param atIndex the row loaded at the same place, which counts only if it has no key yet either */
    private @Nullable Object match(FieldSchema key, Posted posted, @Nullable Object atIndex) {
        String wanted;
        try {
            wanted = keyText(key, postedKey(key, posted));
        } catch (Refusal unreadable) {
            return binding.result.isPreloaded() ? refuse("crispy.unknownKey") : null;
        }
        if (wanted == null) {
            return keyOf(atIndex) == null ? atIndex : null;
        } else if (!postedKeys.add(wanted)) {
            return refuse("crispy.repeatedKey");
        }
        Object loaded = loadedByKey.get(wanted);
        return loaded == null && binding.result.isPreloaded() ? refuse("crispy.unknownKey") : loaded;
    }

    private @Nullable Object postedKey(FieldSchema key, Posted posted) throws Refusal {
        Posted own = posted.children().getOrDefault(key.name(), Posted.NOTHING);
        String marker = Objects.toString(posted.marker(Marker.KEEP), "");
        boolean inMarker = own.texts().isEmpty() && marker.startsWith(RowOrigin.KEY);
        String text = inMarker ? marker.substring(RowOrigin.KEY.length()) : own.text();
        if (text.isBlank()) {
            return null;
        } else if (key.valueType() == String.class) {
            return text;
        }
        return inMarker || key.widget() == Widget.HIDDEN || key.choices() != null
                ? codec(key).parseExact(text.strip(), binding.regional)
                : codec(key).parse(text.strip(), binding.regional);
    }

    /** A set would drop one of two rows that it takes for equal, as it does new entities that are compared by id. */
    private void checkFitInSet(List<@Nullable Object> elements, @Nullable Object current) {
        Set<Object> set = current instanceof SortedSet<?> sorted && sorted.comparator() != null
                ? new TreeSet<>(comparator(sorted))
                : SortedSet.class.isAssignableFrom(list.type()) ? new TreeSet<>() : new HashSet<>();
        try {
            elements.stream().filter(Objects::nonNull).forEach(set::add);
        } catch (NullPointerException comparedByBlankField) {
            refuse("crispy.invalid.form");
            return;
        }
        // Equal records hold the same values, so nothing is lost with one of them.
        if (set.size() < elements.size()
                && (set instanceof SortedSet || !row.type().isRecord())) {
            refuse("crispy.repeatedKey");
        }
    }

    @SuppressWarnings("unchecked") // It is given only rows of the set's own type.
    private static Comparator<Object> comparator(SortedSet<?> set) {
        return (Comparator<Object>) Objects.requireNonNull(set.comparator());
    }

    private @Nullable Object refuse(String code) {
        binding.rejectForm(code);
        usable = false;
        return null;
    }

    private @Nullable String keyOf(@Nullable Object element) {
        return key == null ? null : keyText(key, key.property().read(element));
    }

    /** Null for a row that has no key yet. */
    private @Nullable String keyText(FieldSchema key, @Nullable Object value) {
        return value == null
                        || ObjectUtils.isEmpty(value)
                        || value.equals(key.property().zero())
                ? null
                : codec(key).exact(value, binding.regional);
    }

    private static Codec codec(FieldSchema field) {
        return Objects.requireNonNull(field.codec());
    }
}
