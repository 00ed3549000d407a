package io.crispyforms.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
    public @Nullable FieldSchema find(String path) {
        int dot = path.indexOf('.');
        String head = dot < 0 ? path : path.substring(0, dot);
        int bracket = head.indexOf('[');
        FieldSchema field = fields.get(bracket < 0 ? head : head.substring(0, bracket));
        if (field != null && bracket >= 0 && field.kind() == FieldSchema.Kind.LIST) {
            field = field.row();
        }
        if (field == null || dot < 0) {
            return field;
        }
        ObjectSchema inner = field.inner();
        return inner == null ? null : inner.find(path.substring(dot + 1));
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
