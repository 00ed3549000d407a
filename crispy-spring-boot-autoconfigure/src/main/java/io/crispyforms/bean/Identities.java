package io.crispyforms.bean;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The text of an entity's id, whether that is one value, several, or an embedded object. */
public final class Identities {

    private Identities() {}

    /** Null if there are no ids, or none is set. */
    public static @Nullable String textOf(Object entity, List<Property> ids) {
        List<@Nullable Object> parts = new ArrayList<>(ids.size());
        ids.forEach(id -> parts.add(id.read(entity)));
        return parts.stream().allMatch(Objects::isNull) ? null : join(parts);
    }

    private static String join(List<@Nullable Object> parts) {
        if (parts.size() == 1) {
            return text(parts.get(0));
        }
        return parts.stream()
                .map(part -> text(part).replace("\\", "\\\\").replace(",", "\\,"))
                .collect(Collectors.joining(","));
    }

    private static String text(@Nullable Object part) {
        if (part == null) {
            return "";
        } else if (part instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        } else if (!BeanShape.hasProperties(part.getClass())) {
            return part.toString();
        }
        Object target = Proxies.target(part);
        List<Field> fields = ShapeReader.fields(target.getClass());
        List<Field> ids = fields.stream()
                .filter(field -> Stream.of(field.getAnnotations())
                        .anyMatch(annotation ->
                                annotation.annotationType().getSimpleName().matches("(Embedded)?Id")))
                .toList();
        if (ids.isEmpty() && ClassUtils.getMethod(target.getClass(), "toString").getDeclaringClass() != Object.class) {
            return target.toString();
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (Field field : ids.isEmpty() ? fields : ids) {
            if (!Modifier.isTransient(field.getModifiers()) && field.trySetAccessible()) {
                values.add(ReflectionUtils.getField(field, target));
            }
        }
        return join(values);
    }
}
