package io.crispyforms.bean;

import io.crispyforms.CrispyException;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.Field;
import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/**
 * A class's properties in declaration order, superclass first, and the constructor that binding uses.
 *
 * @param constructor null for an abstract type, and for a class with several constructors and no obvious one
 */
public record BeanShape(
        Class<?> type,
        Map<String, Property> properties,
        @Nullable Constructor<?> constructor) {

    public static BeanShape of(ResolvableType owner) {
        Class<?> type = owner.toClass();
        Map<String, PropertyDescriptor> descriptors = new HashMap<>();
        for (PropertyDescriptor descriptor : BeanUtils.getPropertyDescriptors(type)) {
            descriptors.put(descriptor.getName(), descriptor);
        }
        descriptors.remove("class");
        Constructor<?> constructor = constructor(type, descriptors);
        List<String> parameters = constructor == null ? List.of() : parameterNames(constructor);
        List<java.lang.reflect.Field> fields = fields(type);

        Set<String> names = new TreeSet<>(descriptors.keySet());
        names.addAll(parameters);
        List<Property> properties = new ArrayList<>();
        for (String name : names) {
            PropertyDescriptor descriptor = descriptors.get(name);
            int index = parameters.indexOf(name);
            Method getter = type.isRecord() && index >= 0
                    ? type.getRecordComponents()[index].getAccessor()
                    : descriptor == null ? null : descriptor.getReadMethod();
            Method setter = descriptor == null ? null : descriptor.getWriteMethod();
            MethodParameter parameter =
                    constructor == null || index < 0 ? null : new MethodParameter(constructor, index);
            if (getter != null || setter != null || parameter != null) {
                properties.add(property(owner, name, getter, setter, backingField(name, fields), parameter));
            }
        }
        properties.sort(Comparator.comparingInt(
                property -> property.field == null ? fields.size() : fields.indexOf(property.field)));
        Map<String, Property> byName = new LinkedHashMap<>();
        properties.forEach(property -> byName.put(property.name, property));
        return new BeanShape(type, byName, constructor);
    }

    /** The class that the application wrote, for an instance that may be a Spring, Hibernate or JDK proxy. */
    public static Class<?> userClass(Class<?> type) {
        if (Proxy.isProxyClass(type)) {
            return Stream.of(type.getInterfaces())
                    .filter(face -> face.isAnnotationPresent(CrispyForm.class))
                    .findFirst()
                    .orElse(type.getInterfaces()[0]);
        }
        String name = type.getName();
        boolean generated = name.contains("$$") || name.contains("$HibernateProxy") || name.contains("$ByteBuddy$");
        return generated && type.getSuperclass() != Object.class ? userClass(type.getSuperclass()) : type;
    }

    /** Whether a class is a record or bean, rather than text, a number or a collection. */
    public static boolean hasProperties(Class<?> type) {
        Class<?> own = userClass(type);
        return !isPlatformType(own)
                && !Enum.class.isAssignableFrom(own)
                && !Collection.class.isAssignableFrom(own)
                && !Map.class.isAssignableFrom(own);
    }

    public static boolean isPlatformType(Class<?> type) {
        return type.isPrimitive()
                || type.isArray()
                || type.getName().startsWith("java.")
                || type.getName().startsWith("javax.");
    }

    /** Whether an instance is made empty and then filled through setters. */
    public boolean hasDefaultConstructor() {
        return constructor != null && constructor.getParameterCount() == 0;
    }

    /** A new instance with the class's own initial values, or null if the class needs values to make one. */
    public @Nullable Object newDefault() {
        return constructor != null && constructor.getParameterCount() == 0
                ? BeanUtils.instantiateClass(constructor)
                : null;
    }

    private static Property property(
            ResolvableType owner,
            String name,
            @Nullable Method getter,
            @Nullable Method setter,
            java.lang.reflect.@Nullable Field field,
            @Nullable MethodParameter parameter) {
        MethodParameter declaration = parameter != null
                ? parameter
                : setter != null
                        ? new MethodParameter(setter, 0)
                        : new MethodParameter(Objects.requireNonNull(getter), -1);
        ResolvableType type = ResolvableType.forType(
                declaration.getGenericParameterType(), owner.as(declaration.getDeclaringClass()));
        List<Annotation> annotations = new ArrayList<>();
        Stream.<@Nullable AnnotatedElement>of(
                        getter, setter, field, parameter == null ? null : parameter.getParameter())
                .filter(Objects::nonNull)
                .forEach(element -> Collections.addAll(annotations, element.getAnnotations()));
        return new Property(
                name, type, getter, setter, field, parameter == null ? -1 : parameter.getParameterIndex(), annotations);
    }

    private static @Nullable Constructor<?> constructor(Class<?> type, Map<String, PropertyDescriptor> descriptors) {
        if (type.isRecord()) {
            Class<?>[] components = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            return declared(type, components);
        }
        if (Modifier.isAbstract(type.getModifiers()) || ClassUtils.isInnerClass(type)) {
            return null;
        }
        Constructor<?> empty = declared(type);
        Constructor<?> springs;
        try {
            springs = BeanUtils.getResolvableConstructor(type);
        } catch (IllegalStateException ambiguous) {
            return empty;
        }
        // An entity often has a hidden empty constructor beside a public one that refuses nulls.
        boolean settersSuffice = empty != null
                && Stream.of(springs.getParameters())
                        .allMatch(parameter -> !parameter.isNamePresent()
                                || !descriptors.containsKey(parameter.getName())
                                || descriptors.get(parameter.getName()).getWriteMethod() != null);
        return settersSuffice ? empty : springs;
    }

    private static @Nullable Constructor<?> declared(Class<?> type, Class<?>... parameters) {
        try {
            return type.getDeclaredConstructor(parameters);
        } catch (NoSuchMethodException none) {
            return null;
        }
    }

    private static List<String> parameterNames(Constructor<?> constructor) {
        Class<?> type = constructor.getDeclaringClass();
        if (type.isRecord()) {
            return Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList();
        }
        try {
            return constructor.getParameterCount() == 0 ? List.of() : List.of(BeanUtils.getParameterNames(constructor));
        } catch (IllegalStateException e) {
            throw new CrispyException(
                    "The constructor of " + type.getName() + " has no parameter names. "
                            + "Compile with -parameters, or give the class a constructor without parameters.",
                    e);
        }
    }

    private static List<java.lang.reflect.Field> fields(Class<?> type) {
        List<java.lang.reflect.Field> fields = new ArrayList<>();
        for (Class<?> current = type; current != null; current = current.getSuperclass()) {
            fields.addAll(
                    0,
                    Stream.of(current.getDeclaredFields())
                            .filter(field -> !Modifier.isStatic(field.getModifiers()))
                            .toList());
        }
        return fields;
    }

    /** Also finds {@code isActive}, {@code _name} and {@code mName}, whose accessors drop the prefix. */
    private static java.lang.reflect.@Nullable Field backingField(String name, List<java.lang.reflect.Field> fields) {
        return Stream.of("", "is", "_", "m")
                .flatMap(prefix ->
                        fields.stream().filter(field -> field.getName().equalsIgnoreCase(prefix + name)))
                .min(Comparator.comparing(field -> !field.getName().equals(name)))
                .orElse(null);
    }
}
