package io.crispyforms.bean;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Types that only hold another value: {@code Optional} and its kin, and Kotlin's value classes. A form edits that value. */
public final class Wrappers {

    /** The methods that the Kotlin compiler gives a value class. */
    private record ValueClass(Method check, Method box, Method unbox, ResolvableType content) {}

    private static final Map<Class<?>, Class<?>> OPTIONAL_NUMBERS = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);

    private static final ClassValue<Optional<ValueClass>> VALUE_CLASSES = new ClassValue<>() {
        @Override
        protected Optional<ValueClass> computeValue(Class<?> type) {
            return Optional.ofNullable(readValueClass(type));
        }
    };

    private Wrappers() {}

    public static boolean isOptional(Class<?> type) {
        return type == Optional.class || OPTIONAL_NUMBERS.containsKey(type);
    }

    /** The type of the value inside; for any other type, that type. */
    public static ResolvableType content(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (isOptional(raw)) {
            return raw == Optional.class ? type.getGeneric(0) : ResolvableType.forClass(OPTIONAL_NUMBERS.get(raw));
        }
        return VALUE_CLASSES.get(raw).map(ValueClass::content).orElse(type);
    }

    public static boolean isWrapper(Class<?> type) {
        return isOptional(type) || VALUE_CLASSES.get(type).isPresent();
    }

    /** The value inside; for any other object, that object. */
    public static @Nullable Object unwrap(@Nullable Object value) {
        if (value == null || value instanceof Optional) {
            return ObjectUtils.unwrapOptional(value);
        } else if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        } else if (value instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        } else if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        ValueClass valueClass = VALUE_CLASSES.get(value.getClass()).orElse(null);
        return valueClass == null ? value : ReflectionUtils.invokeMethod(valueClass.unbox(), value);
    }

    /**
     * The value as the given type, if that is a wrapper.
     *
     * @throws RuntimeException whatever a value class throws to refuse the value
     */
    public static @Nullable Object wrap(Class<?> type, @Nullable Object value) {
        if (type == Optional.class) {
            return Optional.ofNullable(value);
        } else if (type == OptionalInt.class) {
            return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
        } else if (type == OptionalLong.class) {
            return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
        } else if (type == OptionalDouble.class) {
            return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
        }
        ValueClass valueClass = value == null ? null : VALUE_CLASSES.get(type).orElse(null);
        return valueClass == null ? value : box(type, ReflectionUtils.invokeMethod(valueClass.check(), null, value));
    }

    /** As {@link #wrap}, for a value that came out of such a wrapper and is not checked again. */
    static @Nullable Object box(Class<?> type, @Nullable Object value) {
        ValueClass valueClass = value == null ? null : VALUE_CLASSES.get(type).orElse(null);
        return valueClass == null ? wrap(type, value) : ReflectionUtils.invokeMethod(valueClass.box(), null, value);
    }

    /** Kotlin's own value classes, such as {@code UInt} and {@code Duration}, do not mean the number that they hold. */
    private static @Nullable ValueClass readValueClass(Class<?> type) {
        if (!KotlinDetector.isKotlinType(type) || type.getName().startsWith("kotlin.")) {
            return null;
        }
        Method unbox = ReflectionUtils.findMethod(type, "unbox-impl");
        Method box = unbox == null ? null : ReflectionUtils.findMethod(type, "box-impl", unbox.getReturnType());
        Method check =
                unbox == null ? null : ReflectionUtils.findMethod(type, "constructor-impl", unbox.getReturnType());
        if (unbox == null || box == null || check == null) {
            return null;
        }
        Stream.of(check, box, unbox).forEach(Method::trySetAccessible);
        return new ValueClass(
                check,
                box,
                unbox,
                ResolvableType.forField(ShapeReader.fields(type).get(0)));
    }
}
