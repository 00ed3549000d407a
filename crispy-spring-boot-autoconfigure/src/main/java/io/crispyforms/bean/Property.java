package io.crispyforms.bean;

import io.crispyforms.CrispyException;
import io.crispyforms.form.CrispyField;
import jakarta.validation.Constraint;
import jakarta.validation.Valid;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/**
 * One property of a class: how to read it, how to set it, and how it is annotated. Its type and values are those inside
 * an {@code Optional} or a Kotlin value class, if it is declared as one.
 */
public final class Property {

    private final String name;
    private final @Nullable Method getter;
    private final @Nullable Method setter;
    private final java.lang.reflect.@Nullable Field field;
    private final int parameter;
    private final Class<?> declared;
    private final ResolvableType type;
    private final Class<?> rawType;
    private final boolean wrapped;
    private final boolean nonNull;
    private final boolean elementsNonNull;
    private final boolean hasDefault;
    private final boolean lateinit;
    private final Annotation[] annotations;
    private final List<String> ignoredConstraints;

    Property(ResolvableType owner, PropertyDraft draft) {
        this.name = draft.name;
        this.getter = draft.getter;
        this.setter = draft.setter;
        this.field = draft.field;
        this.parameter = draft.parameter;

        this.elementsNonNull = draft.elementsNonNull;
        this.hasDefault = draft.hasDefault;
        this.lateinit = draft.lateinit;
        ResolvableType outer = draft.declared != null ? draft.declared : declaredType(owner, draft);
        ResolvableType content = Wrappers.content(outer);
        this.declared = outer.toClass();
        this.nonNull = draft.nonNull && !Wrappers.isOptional(declared);
        this.wrapped = Wrappers.isWrapper(declared) || (getter != null && Wrappers.isOptional(getter.getReturnType()));
        this.type = wrapped && content.toClass().isPrimitive() && !nonNull && !declared.isPrimitive()
                ? ResolvableType.forClass(ClassUtils.resolvePrimitiveIfNecessary(content.toClass()))
                : content;
        this.rawType = type.toClass();
        List<Annotation> seen = new ArrayList<>();
        Stream.<@Nullable AccessibleObject>of(getter, setter, field)
                .filter(Objects::nonNull)
                .forEach(member -> {
                    member.trySetAccessible();
                    Collections.addAll(seen, member.getAnnotations());
                });
        this.annotations = Stream.concat(seen.stream(), draft.unseen.stream()).toArray(Annotation[]::new);
        this.ignoredConstraints = Stream.concat(
                        draft.unseen.stream()
                                .map(Annotation::annotationType)
                                .filter(kind -> seen.stream().noneMatch(kind::isInstance)),
                        draft.unseenOnElements.stream().map(Annotation::annotationType))
                .filter(kind -> kind == Valid.class || kind.isAnnotationPresent(Constraint.class))
                .map(kind -> "@" + kind.getSimpleName())
                .toList();
    }

    private static ResolvableType declaredType(ResolvableType owner, PropertyDraft draft) {
        if (draft.setter != null) {
            return ShapeReader.resolve(draft.setter.getGenericParameterTypes()[0], owner, draft.setter);
        } else if (draft.getter != null) {
            return ShapeReader.resolve(draft.getter.getGenericReturnType(), owner, draft.getter);
        }
        return ShapeReader.resolve(Objects.requireNonNull(draft.field).getGenericType(), owner, draft.field);
    }

    public String name() {
        return name;
    }

    public Class<?> type() {
        return rawType;
    }

    public ResolvableType genericType() {
        return type;
    }

    /** Those of the field, the accessors and the constructor's parameter. */
    public Annotation[] annotations() {
        return annotations.clone();
    }

    /** By name, so that the library needs none of the persistence APIs. */
    public boolean isAnnotated(String... simpleNames) {
        List<String> wanted = List.of(simpleNames);
        return Stream.of(annotations)
                .anyMatch(annotation ->
                        wanted.contains(annotation.annotationType().getSimpleName()));
    }

    /** The constraints that stand where a validator does not look for them. */
    public List<String> ignoredConstraints() {
        return ignoredConstraints;
    }

    /** The field that stores it, or null if it is computed. */
    public java.lang.reflect.@Nullable Field field() {
        return field;
    }

    /** The position in the constructor, or -1. */
    public int parameter() {
        return parameter;
    }

    public boolean hasSetter() {
        return setter != null;
    }

    public boolean isWritable() {
        return setter != null || parameter >= 0;
    }

    public boolean isReadable() {
        return getter != null || field != null;
    }

    /** Whether only the constructor sets it, and the class gives nobody a way to read it. */
    public boolean isPrivate() {
        return getter == null
                && setter == null
                && parameter >= 0
                && field != null
                && Modifier.isPrivate(field.getModifiers())
                && ReflectionUtils.findMethod(field.getDeclaringClass(), name) == null;
    }

    /** Whether Kotlin forbids null. */
    public boolean isNonNull() {
        return nonNull;
    }

    /** Whether Kotlin forbids null among a collection's elements, or a map's values. */
    public boolean hasNonNullElements() {
        return elementsNonNull;
    }

    /** Whether Kotlin's constructor has a default for it. */
    public boolean hasDefault() {
        return hasDefault;
    }

    /** The class as it is declared, which may be a wrapper. */
    public Class<?> declaredClass() {
        return declared;
    }

    public boolean isOptional() {
        return Wrappers.isOptional(declared);
    }

    /** The getter's type, if it has nothing to do with the type that is written; else null. */
    public @Nullable Class<?> mismatchedGetter() {
        Class<?> read = getter == null || wrapped || declared.getName().startsWith("kotlin.")
                ? rawType
                : getter.getReturnType();
        return ClassUtils.isAssignable(read, rawType) || ClassUtils.isAssignable(rawType, read) ? null : read;
    }

    /** Reads from an instance or from the {@link PropertyValues} that stand for one. Null has only null properties. */
    public @Nullable Object read(@Nullable Object owner) {
        if (owner == null) {
            return null;
        } else if (owner instanceof PropertyValues standIn) {
            return standIn.values().get(name);
        }
        // The getter of a lateinit property throws until it is set.
        Object value = getter != null && !lateinit ? ReflectionUtils.invokeMethod(getter, owner) : readField(owner);
        return wrapped ? Wrappers.unwrap(value) : value;
    }

    /** What the field holds, whatever the getter makes of it. */
    public @Nullable Object readField(Object owner) {
        return field == null ? null : ReflectionUtils.getField(field, Proxies.target(owner));
    }

    public void write(Object owner, @Nullable Object value) throws InvocationTargetException {
        Method method = Objects.requireNonNull(setter);
        try {
            method.invoke(owner, as(method.getParameterTypes()[0], value));
        } catch (IllegalAccessException e) {
            throw new CrispyException("Cannot call " + setter + ". Open its package to Crispy Forms.", e);
        }
    }

    /** A value as the field stores it, which is how a validator sees it. */
    public @Nullable Object asStored(@Nullable Object value) {
        return as(field == null ? declared : field.getType(), value);
    }

    /** Kotlin passes a value class bare in some places, and boxed in others. */
    private @Nullable Object as(Class<?> target, @Nullable Object value) {
        return wrapped && Wrappers.isWrapper(target) ? Wrappers.box(target, value) : value;
    }

    /**
     * The value that a Kotlin value class makes of the given one; for any other property, that one.
     *
     * @throws RuntimeException whatever the class throws to refuse it
     */
    public @Nullable Object checked(@Nullable Object value) {
        return wrapped ? Wrappers.unwrap(Wrappers.wrap(declared, value)) : value;
    }

    /** A value as the constructor takes it. */
    public @Nullable Object asArgument(@Nullable Object value) {
        return as(declared, value != null ? value : zero());
    }

    /** What an instance's constructor was given. The field knows that better than a getter, which may dress it up. */
    @Nullable
    Object argumentOf(Object owner) {
        boolean stored =
                field != null && (getter == null || (field.getName().equals(name) && field.getType() == declared));
        Object value = stored ? readField(owner) : null;
        return stored && ClassUtils.isAssignableValue(declared, value) ? value : asArgument(read(owner));
    }

    /** What the property holds when it holds nothing: null, or a primitive's zero. */
    public @Nullable Object zero() {
        return rawType.isPrimitive() ? Array.get(Array.newInstance(rawType, 1), 0) : null;
    }

    /** Whether a value says nothing: it is null, empty, or a primitive's zero. */
    public boolean isUnset(@Nullable Object value) {
        return value == null || ObjectUtils.isEmpty(value) || value.equals(zero());
    }

    /** What a constructor gets for a property that has no value yet: as {@link #zero}, but an empty collection or map. */
    public @Nullable Object empty() {
        if (rawType == Map.class) {
            return new LinkedHashMap<>();
        } else if (rawType == String.class && nonNull) {
            return "";
        }
        return rawType == Set.class
                ? new LinkedHashSet<>()
                : rawType == List.class || rawType == Collection.class ? new ArrayList<>() : zero();
    }

    public @Nullable CrispyField options() {
        return annotation(CrispyField.class);
    }

    public <A extends Annotation> @Nullable A annotation(Class<A> kind) {
        MergedAnnotation<A> found = MergedAnnotations.from(annotations).get(kind);
        return found.isPresent() ? found.synthesize() : null;
    }
}
