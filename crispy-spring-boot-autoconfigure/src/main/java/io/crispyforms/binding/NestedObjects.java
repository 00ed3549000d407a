package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.MapField;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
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
}
