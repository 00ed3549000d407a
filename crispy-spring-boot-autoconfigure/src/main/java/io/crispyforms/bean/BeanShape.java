package io.crispyforms.bean;

import io.crispyforms.CrispyException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * A class's properties in declaration order, superclass first, and the constructor that binding uses.
 *
 * @param creator null for an abstract type, and for a class with several constructors and no obvious one
 * @param ids the properties that identify an entity
 */
public record BeanShape(
        Class<?> type,
        Map<String, Property> properties,
        @Nullable Creator creator,
        List<Property> ids) {

    /** Stored with each class, so it keeps no class loader alive. */
    private static final ClassValue<BeanShape> BY_CLASS = new ClassValue<>() {
        @Override
        protected BeanShape computeValue(Class<?> type) {
            return of(ResolvableType.forClass(Proxies.userClass(type)));
        }
    };

    BeanShape(Class<?> type, Map<String, Property> properties, @Nullable Creator creator) {
        this(
                type,
                properties,
                creator,
                properties.values().stream()
                        .filter(property -> property.isAnnotated("Id", "EmbeddedId"))
                        .toList());
    }

    public static BeanShape of(ResolvableType type) {
        return KotlinDetector.isKotlinReflectPresent() && KotlinDetector.isKotlinType(type.toClass())
                ? KotlinShapeReader.read(type)
                : ShapeReader.read(type);
    }

    /** The shape of the class that an object really has, which may be a subclass of the declared one. */
    public static BeanShape ofInstance(Object instance) {
        return BY_CLASS.get(instance.getClass());
    }

    /** Whether a class is a record or bean, rather than text, a number or a collection. */
    public static boolean hasProperties(Class<?> type) {
        Class<?> own = Proxies.userClass(type);
        return !isPlatformType(own)
                && !Enum.class.isAssignableFrom(own)
                && !Collection.class.isAssignableFrom(own)
                && !Map.class.isAssignableFrom(own);
    }

    public static boolean isPlatformType(Class<?> type) {
        return type.isPrimitive()
                || type.isArray()
                || type.getName().startsWith("java.")
                || type.getName().startsWith("javax.")
                || type.getName().startsWith("kotlin.");
    }

    /** Whether JPA knows an instance by its identity, so that a copy is no substitute for it. */
    public boolean isManaged() {
        return !ids.isEmpty()
                && Stream.of(type.getAnnotations())
                        .anyMatch(annotation ->
                                annotation.annotationType().getName().equals("jakarta.persistence.Entity"));
    }

    /** Whether an instance is made empty and then filled through setters. */
    public boolean hasDefaultConstructor() {
        return creator != null && creator.parameterCount() == 0;
    }

    /** A new instance with the class's own initial values, or null if the class needs values to make one. */
    public @Nullable Object newDefault() {
        try {
            return creator != null && hasDefaultConstructor() ? creator.create(new Object[0]) : null;
        } catch (InvocationTargetException e) {
            throw new CrispyException(
                    "The constructor of " + type.getName()
                            + " throws, though it takes no values. Let it make an empty instance.",
                    e.getTargetException());
        }
    }

    /** What a new instance starts with: the instance, or {@link PropertyValues}. Null if that is nothing, or not known. */
    public @Nullable Object initialValues() {
        return creator == null || hasDefaultConstructor() ? newDefault() : creator.initialValues();
    }

    /** Whether an object has been stored, as far as its id says. One with no id property may have been. */
    public boolean mayBeStored(Object instance) {
        return ids.isEmpty() || ids.stream().anyMatch(id -> !id.isUnset(id.read(instance)));
    }

    /** An instance for which no constructor has run, with as many of the given values as its fields take. */
    public Object hollow(@Nullable Object values) {
        Object instance = new SpringObjenesis().newInstance(type, false);
        for (Property property : properties.values()) {
            Field field = property.field();
            Object value = property.read(values);
            if (field != null
                    && !type.isRecord()
                    && value != null
                    && ClassUtils.isAssignableValue(property.type(), value)) {
                ReflectionUtils.setField(field, instance, property.asStored(value));
            }
        }
        return instance;
    }
}
