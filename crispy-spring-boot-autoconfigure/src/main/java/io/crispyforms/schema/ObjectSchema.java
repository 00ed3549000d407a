package io.crispyforms.schema;

import io.crispyforms.bean.BeanShape;
import io.crispyforms.path.PropertyPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/**
 * The fields of a form, of an object nested in it, or of a list's rows.
 *
 * @param fields by name, in order
 * @param lines the names on each line of the derived layout; together they name every field once
 */
public record ObjectSchema(
        BeanShape shape,
        Map<String, FieldSchema> fields,
        List<List<String>> lines,
        @Nullable FieldSchema key) {

    /** The field at a path. {@code lines.sku} and {@code lines[0].sku} are the same field; {@code lines[0]} is a row. */
    public @Nullable FieldSchema find(PropertyPath path) {
        FieldSchema field = null;
        for (PropertyPath.Step step : path.steps()) {
            if (field != null && step.bracketed()) {
                field = Objects.requireNonNullElse(field.element(), field);
                continue;
            }
            ObjectSchema owner = field == null ? this : field.inner();
            field = owner == null ? null : owner.fields.get(step.text());
            if (field == null) {
                return null;
            }
        }
        return field;
    }

    public @Nullable FieldSchema find(String path) {
        return find(new PropertyPath(path));
    }

    /** The fields of a nested object or row that a layout can arrange; null for any other field. */
    public static @Nullable ObjectSchema asFieldset(@Nullable FieldSchema field) {
        return field instanceof ObjectField nested && nested.isFieldset() ? nested.object() : null;
    }

    /** Whether an object has a value that a blank control would not stand for. */
    public boolean showsText(@Nullable Object object) {
        return object != null
                && fields.values().stream().anyMatch(field -> {
                    Object value = field.property().read(object);
                    return field instanceof ObjectField nested
                            ? nested.object().showsText(value)
                            : field.showsPresence() && !field.isReadOnly() && !ObjectUtils.isEmpty(value);
                });
    }

    /** Whether a row holds nothing that a new one does not, like the {@code new Line()} that a controller starts with. */
    public boolean isAsNew(Object row, @Nullable Object initial) {
        return shape.properties().values().stream().allMatch(property -> {
            FieldSchema field = fields.get(property.name());
            Object value = field != null || property.isWritable() ? property.read(row) : null;
            ObjectSchema nested = asFieldset(field);
            if (nested != null && value != null) {
                return nested.isAsNew(value, property.read(initial));
            }
            return ObjectUtils.isEmpty(value)
                    || value.equals(initial == null ? property.zero() : property.read(initial));
        });
    }

    /** The paths of all fields at any depth, for error messages. */
    public List<String> paths() {
        List<String> paths = new ArrayList<>();
        for (FieldSchema field : fields.values()) {
            paths.add(field.name());
            ObjectSchema inner = field.inner();
            if (inner != null) {
                inner.paths().forEach(path -> paths.add(field.name() + "." + path));
            }
        }
        return paths;
    }
}
