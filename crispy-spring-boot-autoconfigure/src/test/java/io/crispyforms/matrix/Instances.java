package io.crispyforms.matrix;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.springframework.beans.BeanUtils;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ReflectionUtils;

/** Makes and compares objects through their fields, and so by other means than the library's. */
final class Instances {
    private Instances() {}

    /** Collections are copied into ones that can be changed, as a store would hand them out. */
    static Object of(Class<?> type, Map<String, Object> values) {
        if (type.isRecord()) {
            return BeanUtils.instantiateClass(
                    type.getDeclaredConstructors()[0],
                    fields(type).stream()
                            .map(field -> values.get(field.getName()))
                            .toArray());
        }
        Object instance = new SpringObjenesis().newInstance(type);
        fields(type).stream()
                .filter(field -> values.containsKey(field.getName()))
                .forEach(field -> ReflectionUtils.setField(field, instance, changeable(values.get(field.getName()))));
        return instance;
    }

    private static Object changeable(Object value) {
        return value instanceof List<?> list
                ? new ArrayList<>(list)
                : value instanceof Set<?> set
                        ? new HashSet<>(set)
                        : value instanceof Map<?, ?> map ? new HashMap<>(map) : value;
    }

    /** A tree of lists and maps that is equal only for deeply equal objects of the same classes. */
    static Object deep(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Instances::deep).toList();
        } else if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        } else if (value == null
                || value instanceof Enum
                || value.getClass().getName().startsWith("java.")) {
            return value;
        }
        Map<String, Object> tree =
                new TreeMap<>(Map.of("class", value.getClass().getSimpleName()));
        fields(value.getClass())
                .forEach(field -> tree.put(field.getName(), deep(ReflectionUtils.getField(field, value))));
        return tree;
    }

    private static List<Field> fields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(
                type, fields::add, field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible());
        return fields;
    }
}
