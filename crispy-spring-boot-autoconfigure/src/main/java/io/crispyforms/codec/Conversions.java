package io.crispyforms.codec;

import io.crispyforms.bean.BeanShape;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringValueResolver;

/** Asks the application's {@link ConversionService} what it really converts. */
public final class Conversions {

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    public static final Method GET_CONVERTER = Objects.requireNonNull(ReflectionUtils.findMethod(
            GenericConversionService.class, "getConverter", TypeDescriptor.class, TypeDescriptor.class));

    static {
        ReflectionUtils.makeAccessible(GET_CONVERTER);
    }

    private final ConversionService service;

    private final StringValueResolver placeholders;

    public Conversions(ConversionService service, StringValueResolver placeholders) {
        this.service = service;
        this.placeholders = placeholders;
    }

    public ConversionService service() {
        return service;
    }

    /** Whether a value of this type is one piece of text, rather than an object with fields of its own. */
    public boolean isText(TypeDescriptor type) {
        Class<?> raw = type.getObjectType();
        if (!hasText(type)) {
            return false;
        }
        boolean prints = isRegistered(type, TEXT);
        return BeanShape.isPlatformType(raw)
                || ((prints || !TextProbe.describesItself(raw))
                        && (isRegistered(TEXT, type) || TextProbe.readsBack(service, type)));
    }

    /** Whether a value of this type has a text that can stand for it among choices, where the text is never parsed. */
    public boolean hasText(TypeDescriptor type) {
        Class<?> raw = type.getObjectType();
        if (raw == Object.class
                || type.isMap()
                || type.isCollection()
                || type.isArray()
                || raw == Optional.class
                || raw.getName().startsWith("kotlin.")) {
            return false;
        }
        if (!service.canConvert(TEXT, type) || !service.canConvert(type, TEXT)) {
            return false;
        }
        return isRegistered(type, TEXT) || (printsItself(raw) && (isRegistered(TEXT, type) || !hasSetters(raw)));
    }

    /** Whether someone registered a way to read this type from text. */
    public boolean reads(Class<?> type) {
        return service.canConvert(String.class, type) && isRegistered(TEXT, TypeDescriptor.valueOf(type));
    }

    /** A format annotation of the property, with <code>${...}</code> resolved in its texts as Spring would. */
    <A extends Annotation> @Nullable A format(TypeDescriptor type, Class<A> kind) {
        A declared = type.getAnnotation(kind);
        if (declared == null) {
            return null;
        }
        Map<String, @Nullable Object> members = new HashMap<>(AnnotationUtils.getAnnotationAttributes(declared));
        members.replaceAll((name, value) -> {
            if (value instanceof String[] texts) {
                return Stream.of(texts).map(placeholders::resolveStringValue).toArray(String[]::new);
            }
            return value instanceof String text ? placeholders.resolveStringValue(text) : value;
        });
        return MergedAnnotation.of(kind, members).synthesize();
    }

    /** Whether an annotation on the property brings a formatter. */
    boolean isFormattedByAnnotation(TypeDescriptor type) {
        return type.getAnnotations().length > 0
                && !Objects.equals(converter(TEXT, type), converter(TEXT, TypeDescriptor.valueOf(type.getType())));
    }

    /** Whether the application prints this value otherwise than Spring does by default. */
    boolean hasOwnFormat(Object sample) {
        return service.canConvert(sample.getClass(), String.class)
                && !Objects.equals(
                        service.convert(sample, String.class), Pristine.SERVICE.convert(sample, String.class));
    }

    private boolean isRegistered(TypeDescriptor from, TypeDescriptor to) {
        Object converter = converter(from, to);
        return converter == null ? from.getType() != to.getType() : !isLastResort(converter);
    }

    /** Spring's own converters for any object claim each class that has a {@code String} constructor or a {@code find} method. */
    private static boolean isLastResort(Object converter) {
        if (!(converter instanceof GenericConverter generic)
                || converter.getClass().getPackage() != GenericConversionService.class.getPackage()) {
            return false;
        }
        Set<GenericConverter.ConvertiblePair> pairs = generic.getConvertibleTypes();
        return pairs == null || pairs.stream().allMatch(pair -> pair.getSourceType() == Object.class);
    }

    /** The service has no public way to tell which converter it would use. */
    private @Nullable Object converter(TypeDescriptor from, TypeDescriptor to) {
        return service instanceof GenericConversionService
                ? ReflectionUtils.invokeMethod(GET_CONVERTER, service, from, to)
                : null;
    }

    /** The {@code toString} that the compiler gives a record is final, and is not the record's text. */
    private static boolean printsItself(Class<?> type) {
        Method toString = ReflectionUtils.findMethod(type, "toString");
        return toString != null
                && toString.getDeclaringClass() != Object.class
                && !(type.isRecord() && Modifier.isFinal(toString.getModifiers()));
    }

    private static boolean hasSetters(Class<?> type) {
        return !BeanShape.isPlatformType(type)
                && Stream.of(BeanUtils.getPropertyDescriptors(type))
                        .anyMatch(property -> property.getWriteMethod() != null);
    }

    /** Created only if a text control holds a date or number. */
    private static final class Pristine {
        static final ConversionService SERVICE = new DefaultFormattingConversionService();
    }
}
