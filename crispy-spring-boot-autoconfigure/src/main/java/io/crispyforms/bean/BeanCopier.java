package io.crispyforms.bean;

import io.crispyforms.CrispyException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Makes a changed copy of an object that has no setters. The copy has the same class, and all that was not changed. */
public final class BeanCopier {

    private BeanCopier() {}

    /**
     * The copy, or null if the class does not let one be made without loss.
     *
     * @param changes the new values by property name; those for which the constructor has no parameter are left out
     * @throws InvocationTargetException if the constructor refuses the values
     */
    public static @Nullable Object copy(BeanShape shape, Object loaded, Map<String, @Nullable Object> changes)
            throws InvocationTargetException {
        Object original = Proxies.target(loaded);
        Creator creator = shape.creator();
        if (creator == null) {
            return null;
        }
        @Nullable Object[] before = new Object[creator.parameterCount()];
        @Nullable Object[] after = new Object[before.length];
        Set<@Nullable Field> changed = new HashSet<>();
        for (Property property : shape.properties().values()) {
            int at = property.parameter();
            boolean given = changes.containsKey(property.name());
            if (at >= 0 && !given && !property.isReadable()) {
                return null;
            } else if (at >= 0) {
                before[at] = property.argumentOf(original);
                after[at] = given ? property.asArgument(changes.get(property.name())) : before[at];
                changed.add(given ? property.field() : null);
            }
        }
        Object copy = creator.create(after);
        if (!shape.type().isRecord()) {
            copyTheRest(original, rebuilt(creator, before), copy, changed);
        } else if (rewritesText(shape, creator, before, changes.keySet())) {
            return null;
        }
        return copy;
    }

    /** A constructor that hashes or prefixes a text would do so again with each copy. One that only tidies it does no harm. */
    private static boolean rewritesText(
            BeanShape shape, Creator creator, @Nullable Object[] before, Set<String> changed) {
        Object once = rebuilt(creator, before);
        List<Property> rewritten = shape.properties().values().stream()
                .filter(property -> once != null
                        && property.parameter() >= 0
                        && !changed.contains(property.name())
                        && before[property.parameter()] instanceof String text
                        && !text.equals(property.argumentOf(once)))
                .toList();
        if (once == null || rewritten.isEmpty()) {
            return false;
        }
        @Nullable Object[] again = before.clone();
        rewritten.forEach(property -> again[property.parameter()] = property.argumentOf(once));
        Object twice = rebuilt(creator, again);
        return twice != null
                && rewritten.stream().anyMatch(property -> !Objects.equals(property.read(once), property.read(twice)));
    }

    /** The fields of an object that can be read and set, superclass first. */
    public static List<Field> fields(Object object) {
        return ShapeReader.fields(object.getClass()).stream()
                .filter(Field::trySetAccessible)
                .toList();
    }

    /** Another bean with the same values in its fields. */
    public static Object twin(Object bean) {
        Object original = Proxies.target(bean);
        Object twin = new SpringObjenesis().newInstance(original.getClass(), false);
        transfer(original, twin, value -> true);
        return twin;
    }

    /** Gives an entity the values of its changed copy. It keeps the collections that JPA tracks. */
    public static void writeBack(Object copy, Object entity) {
        transfer(copy, Proxies.target(entity), value -> !(value instanceof Collection || value instanceof Map));
    }

    private static void transfer(Object from, Object to, Predicate<@Nullable Object> wanted) {
        for (Field field : ShapeReader.fields(from.getClass())) {
            if (field.trySetAccessible() && wanted.test(ReflectionUtils.getField(field, from))) {
                ReflectionUtils.setField(field, to, ReflectionUtils.getField(field, from));
            }
        }
    }

    /** The shape to copy an object by: the declared one, unless the object is of a subclass. Null if that cannot be read. */
    public static @Nullable BeanShape shapeOf(Object loaded, BeanShape declared) {
        Object original = Proxies.target(loaded);
        try {
            return Proxies.userClass(original.getClass()) == declared.type()
                    ? declared
                    : BeanShape.ofInstance(original);
        } catch (CrispyException unreadable) {
            return null;
        }
    }

    private static @Nullable Object rebuilt(Creator creator, @Nullable Object[] arguments) {
        try {
            return creator.create(arguments);
        } catch (InvocationTargetException noLongerValid) {
            return null;
        }
    }

    /**
     * An id, a version or a time of creation is no argument. Such a field is told from one that the constructor works out
     * by an instance that is rebuilt from the old arguments: only the latter comes out as in the original.
     */
    private static void copyTheRest(
            Object original, @Nullable Object rebuilt, Object copy, Set<@Nullable Field> changed) {
        for (Field field : ShapeReader.fields(copy.getClass())) {
            if (changed.contains(field) || isCachedHash(field) || !field.trySetAccessible()) {
                continue;
            }
            Object old = ReflectionUtils.getField(field, original);
            Object fresh = ReflectionUtils.getField(field, copy);
            boolean comparable = rebuilt != null && (fresh == null || old == null || hasEquals(fresh.getClass()));
            boolean keep = comparable
                    ? !Objects.deepEquals(ReflectionUtils.getField(field, rebuilt), old)
                    : isUnset(fresh) || !Modifier.isFinal(field.getModifiers());
            // A collection that JPA tracks must stay the same object.
            if (keep || (old instanceof Collection && Objects.equals(fresh, old))) {
                ReflectionUtils.setField(field, copy, old);
            }
        }
    }

    /** Lombok's {@code cacheStrategy} keeps one. */
    private static boolean isCachedHash(Field field) {
        return field.getName().equals("$hashCodeCache");
    }

    private static boolean hasEquals(Class<?> type) {
        return type.isArray()
                || ClassUtils.getMethod(type, "equals", Object.class).getDeclaringClass() != Object.class;
    }

    private static boolean isUnset(@Nullable Object value) {
        return ObjectUtils.isEmpty(value)
                || Boolean.FALSE.equals(value)
                || (value instanceof Number number && number.doubleValue() == 0);
    }
}
