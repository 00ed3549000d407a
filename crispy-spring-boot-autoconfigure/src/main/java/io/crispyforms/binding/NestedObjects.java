package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectSchema;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the objects that a field holds, whether it is one, a list or a map. */
@Internal
public final class NestedObjects {

    private NestedObjects() {}

    /** By the path that their errors use. */
    public static Map<PropertyPath, @Nullable Object> in(
            FieldSchema field, PropertyPath path, @Nullable Object value, FormInput input) {
        FieldSchema element = field.element();
        if (element == null) {
            return Collections.singletonMap(path, value);
        }
        Map<PropertyPath, @Nullable Object> objects = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map && field instanceof MapField entries) {
            entries.keys(map)
                    .forEach((text, key) -> objects.putAll(in(element, path.element(text), map.get(key), input)));
        } else {
            input.rowsOf(path, value).forEach(row -> objects.put(path.element(objects.size()), row));
        }
        return objects;
    }

    /** Gets a field that holds no others, or an entry of a map. */
    public interface Visitor {
        void visit(FieldSchema field, PropertyPath path, @Nullable Object value);
    }

    /** Visits the fields of an object at any depth. */
    public static void walk(
            ObjectSchema schema, PropertyPath path, @Nullable Object object, FormInput input, Visitor visitor) {
        for (FieldSchema field :
                object == null ? List.<FieldSchema>of() : schema.fields().values()) {
            PropertyPath own = path.child(field.name());
            ObjectSchema inner = field.inner();
            in(field, own, input.valueOf(own, field.property().read(object)), input)
                    .forEach((at, value) -> {
                        if (inner != null) {
                            walk(inner, at, value, input, visitor);
                        } else {
                            visitor.visit(Objects.requireNonNullElse(field.element(), field), at, value);
                        }
                    });
        }
    }
}
