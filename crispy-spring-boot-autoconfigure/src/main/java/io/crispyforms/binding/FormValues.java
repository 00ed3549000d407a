package io.crispyforms.binding;

import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Unbuilt;
import jakarta.validation.ConstraintViolation;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;

/** Reads a bound form by path, as it will be shown, and finds the path of a value. */
final class FormValues {

    private final ObjectSchema root;
    private final FormBindingResult result;

    /** Rows are looked up by index once for each error, which must not copy their list each time. */
    private final IdentityHashMap<Object, List<@Nullable Object>> rowsOfSets = new IdentityHashMap<>(2);

    private final Map<String, Map<@Nullable Object, Integer>> indexesInSets = new HashMap<>();
    private @Nullable IdentityHashMap<Object, String> objectPaths;

    FormValues(ObjectSchema root, FormBindingResult result) {
        this.root = root;
        this.result = result;
    }

    @Nullable
    FieldSchema field(String path) {
        return root.find(path);
    }

    /** Null where anything on the way is null or missing. */
    @Nullable
    Object read(String path) {
        Object value = shown(path);
        return value instanceof Unbuilt ? null : value;
    }

    private @Nullable Object shown(String path) {
        if (path.isEmpty()) {
            return result.input().valueOf(path, result.getTarget());
        }
        String parent = Paths.parent(path);
        Object owner = shown(parent);
        if (path.endsWith("]")) {
            Long index = Paths.index(path);
            List<?> rows = rows(parent, owner);
            return index == null || index >= rows.size() ? null : rows.get(index.intValue());
        }
        FieldSchema field = root.find(path);
        boolean readable = field != null && !(owner instanceof Collection) && !ObjectUtils.isArray(owner);
        return result.input()
                .valueOf(path, field != null && readable ? field.property().read(owner) : null);
    }

    private List<?> rows(String path, @Nullable Object plural) {
        if (plural instanceof List<?> list) {
            return list;
        }
        return plural == null
                ? List.of()
                : rowsOfSets.computeIfAbsent(plural, key -> result.input().rowsOf(path, plural));
    }

    /** Gives a violation in a set, which Spring reports as {@code lines[].sku}, the index of its row. */
    FieldError locate(FieldError error) {
        String path = error.getField();
        if (path.endsWith(".")) {
            return new WordedErrors.OfField(error, path.substring(0, path.length() - 1));
        } else if (!path.contains("[]")) {
            return error;
        }
        ConstraintViolation<?> violation = error.unwrap(ConstraintViolation.class);
        String owner = objectPaths().get(violation.getLeafBean());
        if (owner == null) {
            return error;
        }
        List<String> steps = List.of(StringUtils.delimitedListToStringArray(path, "."));
        int known = owner.isEmpty() ? 0 : StringUtils.countOccurrencesOf(owner, ".") + 1;
        String located = known >= steps.size()
                ? owner
                : Paths.child(owner, String.join(".", steps.subList(known, steps.size())));
        if (located.endsWith("[]")) {
            String set = Paths.parent(located);
            Integer index = indexesInSets.computeIfAbsent(set, this::indexes).get(violation.getInvalidValue());
            located = index == null ? set : Paths.row(set, index);
        }
        return new WordedErrors.OfField(error, located);
    }

    private Map<@Nullable Object, Integer> indexes(String path) {
        Map<@Nullable Object, Integer> indexes = new HashMap<>();
        int index = 0;
        for (Object row : rows(path, shown(path))) {
            indexes.putIfAbsent(row, index++);
        }
        return indexes;
    }

    private IdentityHashMap<Object, String> objectPaths() {
        if (objectPaths == null) {
            objectPaths = new IdentityHashMap<>();
            index(root, "", shown(""), objectPaths);
        }
        return objectPaths;
    }

    private void index(ObjectSchema schema, String path, @Nullable Object object, Map<Object, String> paths) {
        if (object == null) {
            return;
        }
        paths.put(object, path);
        for (FieldSchema field : schema.fields().values()) {
            ObjectSchema inner = field.inner();
            if (inner != null) {
                String own = Paths.child(path, field.name());
                Object value = result.input().valueOf(own, field.property().read(object));
                List<?> objects = field.kind() == Kind.LIST ? rows(own, value) : Collections.singletonList(value);
                for (int i = 0; i < objects.size(); i++) {
                    index(inner, field.kind() == Kind.LIST ? Paths.row(own, i) : own, objects.get(i), paths);
                }
            }
        }
    }
}
