package io.crispyforms.codec;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ReflectionUtils;

/**
 * Finds out whether a class that Spring converts only by convention really reads back what it prints. Spring assumes so
 * of any class with a {@code String} constructor and a {@code toString}, also of Lombok's {@code Phone(number=555)}.
 */
final class TextProbe {

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);
    private static final List<String> SAMPLES =
            List.of("1", "a", "12345678", "+15550100", "a@example.com", "https://example.com");

    private TextProbe() {}

    /** Whether {@code toString} is one for developers, which names the class or its fields. */
    static boolean describesItself(Class<?> type) {
        String text;
        try {
            text = Objects.toString(
                    new SpringObjenesis().newInstance(type, false).toString(), "");
        } catch (RuntimeException | InstantiationError needsItsValues) {
            return false;
        }
        return Pattern.compile(Pattern.quote(type.getSimpleName()) + " ?[(\\[{@]")
                        .matcher(text)
                        .find()
                || Stream.of(type.getDeclaredFields()).anyMatch(field -> text.contains(field.getName() + "="));
    }

    /** Whether each sample that the class accepts comes back the same after it is printed and read again. */
    static boolean readsBack(ConversionService service, TypeDescriptor type) {
        for (String sample : SAMPLES) {
            Object value = read(service, sample, type);
            Object back = value == null ? null : read(service, (String) service.convert(value, type, TEXT), type);
            if (value != null && (back == null || !samePlainFields(value, back))) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Object read(ConversionService service, @Nullable String text, TypeDescriptor type) {
        try {
            return service.convert(text, TEXT, type);
        } catch (RuntimeException refused) {
            return null;
        }
    }

    /** Many such classes have no {@code equals}. */
    private static boolean samePlainFields(Object one, Object other) {
        List<Boolean> same = new ArrayList<>(List.of(one.getClass() == other.getClass()));
        if (same.get(0) && !one.equals(other)) {
            ReflectionUtils.doWithFields(
                    one.getClass(),
                    field -> same.add(Objects.equals(field.get(one), field.get(other))),
                    field -> !Modifier.isStatic(field.getModifiers())
                            && BeanUtils.isSimpleValueType(field.getType())
                            && field.trySetAccessible());
        }
        return !same.contains(false);
    }
}
