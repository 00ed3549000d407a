package io.crispyforms.binding;

import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Unbuilt;
import jakarta.validation.ConstraintViolation;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.FieldError;

/** Reads a bound form by path, as it will be shown, and finds the path of a value. */
final class FormValues {

    private final ObjectSchema root;
    private final FormBindingResult result;

    /** Rows are looked up by index once for each error, which must not copy their list each time. */
    private final IdentityHashMap<Object, List<@Nullable Object>> rowsOfSets = new IdentityHashMap<>(2);

    private final Map<PropertyPath, Map<@Nullable Object, Integer>> indexesInSets = new HashMap<>();
    private @Nullable IdentityHashMap<Object, PropertyPath> objectPaths;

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
    Object read(PropertyPath path) {
        Object value = shown(path);
        return value instanceof Unbuilt ? null : value;
    }

    private @Nullable Object shown(PropertyPath path) {
        if (path.isRoot()) {
            return result.input().valueOf(path, result.getTarget());
        }
        Object owner = shown(path.parent());
        if (path.isElement() && owner instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .filter(entry -> entry.getKey() != null
                            && PropertyPath.keyOf(entry.getKey())
                                    .equals(path.last().text()))
                    .findFirst()
                    .map(Map.Entry::getValue)
                    .orElse(null);
        } else if (path.isElement()) {
            Long index = path.last().index();
            List<?> rows = rows(path.parent(), owner);
            return index == null || index >= rows.size() ? null : rows.get(index.intValue());
        }
        FieldSchema field = root.find(path);
        boolean readable = !(owner instanceof Collection) && !(owner instanceof Map) && !ObjectUtils.isArray(owner);
        return result.input()
                .valueOf(path, field != null && readable ? field.property().read(owner) : null);
    }

    private List<?> rows(PropertyPath path, @Nullable Object plural) {
        if (plural instanceof List<?> list) {
            return list;
        }
        return plural == null
                ? List.of()
                : rowsOfSets.computeIfAbsent(plural, key -> result.input().rowsOf(path, plural));
    }

    /** Moves a violation to its field. One in a set, which Spring reports as {@code lines[].sku}, gets the index of its row. */
    FieldError locate(FieldError error) {
        ConstraintViolation<?> violation = error.unwrap(ConstraintViolation.class);
        PropertyPath path = asFields(withEncodedKeys(error.getField(), violation));
        if (path.text().endsWith(".")) {
            return new WordedErrors.OfField(error, path.parent().text());
        } else if (!path.text().contains("[]")) {
            return path.text().equals(error.getField()) ? error : new WordedErrors.OfField(error, path.text());
        }
        PropertyPath located = objectPaths().get(violation.getLeafBean());
        if (located == null) {
            return error;
        }
        for (PropertyPath.Step step :
                path.steps().stream().skip(located.steps().size()).toList()) {
            Integer index = step.bracketed() && step.text().isEmpty()
                    ? indexesInSets.computeIfAbsent(located, this::indexes).get(violation.getInvalidValue())
                    : null;
            located = index != null ? located.element(index) : step.text().isEmpty() ? located : located.then(step);
        }
        return new WordedErrors.OfField(error, located.text());
    }

    private static PropertyPath withEncodedKeys(String field, ConstraintViolation<?> violation) {
        String path = field;
        int from = 0;
        for (jakarta.validation.Path.Node node :
                field.indexOf('[') < 0 ? List.<jakarta.validation.Path.Node>of() : violation.getPropertyPath()) {
            Object key = node.getKey();
            int at = key == null ? -1 : path.indexOf("[" + key + "]", from);
            if (key != null && at >= 0) {
                String encoded = PropertyPath.keyOf(key);
                path = path.substring(0, at + 1)
                        + encoded
                        + path.substring(at + 1 + key.toString().length());
                from = at + encoded.length() + 2;
            }
        }
        return new PropertyPath(path);
    }

    /** A validator calls the property {@code active} by the name of its Java field, {@code isActive}. */
    private PropertyPath asFields(PropertyPath path) {
        if (path.isRoot() || path.isElement() || root.find(path) != null) {
            return path;
        }
        FieldSchema holder = root.find(path.parent());
        ObjectSchema owner = path.parent().isRoot() ? root : holder == null ? null : holder.inner();
        FieldSchema field = owner == null ? null : owner.storedAs(path.last().text());
        return field == null ? path : path.parent().child(field.name());
    }

    private Map<@Nullable Object, Integer> indexes(PropertyPath path) {
        Map<@Nullable Object, Integer> indexes = new HashMap<>();
        int index = 0;
        for (Object row : rows(path, shown(path))) {
            indexes.putIfAbsent(row, index++);
        }
        return indexes;
    }

    private IdentityHashMap<Object, PropertyPath> objectPaths() {
        if (objectPaths == null) {
            objectPaths = new IdentityHashMap<>();
            index(root, PropertyPath.ROOT, shown(PropertyPath.ROOT), objectPaths);
        }
        return objectPaths;
    }

    private void index(
            ObjectSchema schema, PropertyPath path, @Nullable Object object, Map<Object, PropertyPath> paths) {
        if (object == null) {
            return;
        }
        paths.put(object, path);
        for (FieldSchema field : schema.fields().values()) {
            ObjectSchema inner = field.inner();
            if (inner != null) {
                PropertyPath own = path.child(field.name());
                Object value = result.input().valueOf(own, field.property().read(object));
                NestedObjects.in(field, own, value, result.input()).forEach((at, one) -> index(inner, at, one, paths));
            }
        }
    }
}
