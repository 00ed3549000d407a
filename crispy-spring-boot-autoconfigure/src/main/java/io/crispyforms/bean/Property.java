package io.crispyforms.bean;

import io.crispyforms.CrispyException;
import io.crispyforms.form.CrispyField;
import io.crispyforms.layout.Field;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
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
import org.springframework.util.ReflectionUtils;

/** One property of a class: how to read it, how to set it, and how it is annotated. */
public final class Property {

    final String name;
    final ResolvableType type;
    final @Nullable Method getter;
    final @Nullable Method setter;
    final java.lang.reflect.@Nullable Field field;
    private final int parameter;
    final Annotation[] annotations;

    Property(
            String name,
            ResolvableType type,
            @Nullable Method getter,
            @Nullable Method setter,
            java.lang.reflect.@Nullable Field field,
            int parameter,
            List<Annotation> annotations) {
        this.name = name;
        this.type = type;
        this.getter = getter;
        this.setter = setter;
        this.field = field;
        this.parameter = parameter;
        this.annotations = annotations.toArray(Annotation[]::new);
        Stream.of(getter, setter).filter(Objects::nonNull).forEach(method -> method.trySetAccessible());
        if (getter == null && field != null) {
            field.trySetAccessible();
        }
    }

    public String name() {
        return name;
    }

    public Class<?> type() {
        return type.toClass();
    }

    public ResolvableType genericType() {
        return type;
    }

    /** Those of the field, the accessors and the constructor's parameter. */
    public Annotation[] annotations() {
        return annotations.clone();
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

    /** Reads from an instance or from the {@link PropertyValues} that stand for one. Null has only null properties. */
    public @Nullable Object read(@Nullable Object owner) {
        if (owner == null) {
            return null;
        } else if (owner instanceof PropertyValues standIn) {
            return standIn.values().get(name);
        } else if (getter != null) {
            return ReflectionUtils.invokeMethod(getter, owner);
        }
        return field == null ? null : ReflectionUtils.getField(field, owner);
    }

    public void write(Object owner, @Nullable Object value) throws InvocationTargetException {
        try {
            Objects.requireNonNull(setter).invoke(owner, value);
        } catch (IllegalAccessException e) {
            throw new CrispyException("Cannot call " + setter + ". Open its package to Crispy Forms.", e);
        }
    }

    /** Whether this is the field that stores the property. */
    public boolean isStoredIn(java.lang.reflect.Field other) {
        return other.equals(field);
    }

    /** What the property holds when it holds nothing: null, or a primitive's zero. */
    public @Nullable Object zero() {
        return type().isPrimitive() ? Array.get(Array.newInstance(type(), 1), 0) : null;
    }

    /** What a constructor gets for a property that has no value yet: as {@link #zero}, but an empty collection or map. */
    public @Nullable Object empty() {
        if (type() == Map.class) {
            return new LinkedHashMap<>();
        }
        return type() == Set.class
                ? new LinkedHashSet<>()
                : type() == List.class || type() == Collection.class ? new ArrayList<>() : zero();
    }

    public @Nullable CrispyField options() {
        MergedAnnotation<CrispyField> options =
                MergedAnnotations.from(annotations).get(CrispyField.class);
        return options.isPresent() ? options.synthesize() : null;
    }
}
