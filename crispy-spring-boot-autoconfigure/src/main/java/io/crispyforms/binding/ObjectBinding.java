package io.crispyforms.binding;

import static io.crispyforms.binding.Binding.KEEP;

import io.crispyforms.CrispyException;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Plurals;
import io.crispyforms.schema.Property;
import io.crispyforms.schema.Scope;
import io.crispyforms.schema.Unbuilt;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Binds one object: the form, an object nested in it, or a row. All values are worked out first, on demand, since a
 * choice provider may ask for one out of order. Then a bean is changed in place, or a record is built anew.
 */
final class ObjectBinding implements Scope {

    private final Binding binding;
    private final ObjectSchema schema;
    private final Posted posted;
    private final @Nullable Object current;
    private final String path;
    private final @Nullable Scope enclosing;
    private final boolean inRow;
    private final Map<String, @Nullable Object> outcomes = new HashMap<>();

    ObjectBinding(
            Binding binding,
            ObjectSchema schema,
            Posted posted,
            @Nullable Object current,
            String path,
            @Nullable Scope enclosing,
            boolean inRow) {
        this.binding = binding;
        this.schema = schema;
        this.posted = posted;
        this.current = current != null ? current : schema.shape().newDefault();
        this.path = path;
        this.enclosing = enclosing;
        this.inRow = inRow;
    }

    @Override
    public ObjectSchema schema() {
        return schema;
    }

    @Override
    public @Nullable Scope enclosing() {
        return enclosing;
    }

    @Override
    public boolean inRow() {
        return inRow;
    }

    @Override
    public @Nullable Object valueOf(Property property) {
        FieldSchema field = schema.fields().get(property.name());
        Object outcome = field == null ? KEEP : outcome(field);
        Object value = outcome == KEEP ? property.read(current) : outcome;
        return value instanceof ListBinding.Rows rows ? rows.elements() : value;
    }

    /** The bound object, or an {@link Unbuilt} if a constructor refused it or something that it needs. */
    Object build() {
        schema.fields().values().forEach(this::outcome);
        Object instance = current == null || changesConstructorArgument() ? construct() : current;
        for (FieldSchema field : schema.fields().values()) {
            Object outcome = outcome(field);
            if (outcome != KEEP && field.property().parameter() < 0 && !(instance instanceof Unbuilt)) {
                write(field, instance, outcome);
            }
        }
        return instance;
    }

    private @Nullable Object outcome(FieldSchema field) {
        if (!outcomes.containsKey(field.name())) {
            outcomes.put(field.name(), KEEP); // What two providers see that ask for each other's field.
            Posted own = posted.children().get(field.name());
            if (own != null) {
                String ownPath = Paths.child(path, field.name());
                if (binding.mayBind(field, ownPath)) {
                    outcomes.put(
                            field.name(),
                            new FieldBinding(binding, field, own, ownPath, this)
                                    .bind(field.property().read(current)));
                }
            }
        }
        return outcomes.get(field.name());
    }

    private boolean changesConstructorArgument() {
        for (FieldSchema field : schema.fields().values()) {
            if (field.property().parameter() >= 0 && outcome(field) != KEEP) {
                return true;
            }
        }
        return false;
    }

    private Object construct() {
        Constructor<?> constructor = schema.shape().constructor();
        if (constructor == null) {
            throw new CrispyException("Form " + schema.shape().type().getName() + " cannot be created. "
                    + "Supply an instance from an @ModelAttribute method, or use a concrete class.");
        }
        @Nullable Object[] arguments = new Object[constructor.getParameterCount()];
        try {
            for (Property property : schema.shape().properties().values()) {
                if (property.parameter() >= 0) {
                    FieldSchema field = schema.fields().get(property.name());
                    if (field != null && isUnusable(outcome(field))) {
                        return unbuilt();
                    }
                    arguments[property.parameter()] = argument(property);
                }
            }
            Object instance = BeanUtils.instantiateClass(constructor, arguments);
            copyTheRest(instance);
            return instance;
        } catch (BeanInstantiationException | InvocationTargetException e) {
            binding.objectRefused(path, Objects.requireNonNullElse(e.getCause(), e));
            return unbuilt();
        }
    }

    /** A new object gets empty collections, so that {@code List.copyOf(tags)} in its constructor is safe. */
    private @Nullable Object argument(Property property) {
        FieldSchema field = schema.fields().get(property.name());
        Object outcome = field == null ? KEEP : outcome(field);
        if (field != null && outcome instanceof ListBinding.Rows rows) {
            return Plurals.create(field, rows.elements());
        }
        Object value = outcome == KEEP ? property.read(current) : outcome;
        if (value != null || current != null) {
            return value != null ? value : property.zero();
        }
        return field != null && field.isPlural() ? Plurals.create(field, List.of()) : property.empty();
    }

    private void copyTheRest(Object copy) throws InvocationTargetException {
        Object original = current;
        if (original == null || schema.shape().type().isRecord()) {
            return;
        }
        Collection<Property> properties = schema.shape().properties().values();
        for (Property property : properties) {
            if (property.parameter() < 0 && property.hasSetter()) {
                property.write(copy, property.read(original));
            }
        }
        // An id or a version often has no setter, and a copy without it would be saved as a new row.
        ReflectionUtils.doWithFields(
                copy.getClass(),
                stored -> {
                    if (stored.trySetAccessible() && isUnset(stored.get(copy), stored.getType())) {
                        stored.set(copy, stored.get(original));
                    }
                },
                stored -> !Modifier.isStatic(stored.getModifiers())
                        && properties.stream()
                                .noneMatch(property -> property.isWritable() && property.isStoredIn(stored)));
    }

    private static boolean isUnset(@Nullable Object value, Class<?> type) {
        return type.isPrimitive()
                ? Array.get(Array.newInstance(type, 1), 0).equals(value)
                : value == null || (value instanceof Collection<?> collection && collection.isEmpty());
    }

    private Unbuilt unbuilt() {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (Property property : schema.shape().properties().values()) {
            if (property.isWritable() || schema.fields().containsKey(property.name())) {
                values.put(property.name(), valueOf(property));
            }
        }
        return new Unbuilt(values);
    }

    private static boolean isUnusable(@Nullable Object outcome) {
        return outcome instanceof Unbuilt || (outcome instanceof ListBinding.Rows rows && !rows.usable());
    }

    private void write(FieldSchema field, Object bean, @Nullable Object outcome) {
        if (isUnusable(outcome)) {
            binding.result.input().addStandIn(Paths.child(path, field.name()), valueOf(field.property()));
            return;
        }
        Property property = field.property();
        Object value = outcome;
        if (outcome instanceof ListBinding.Rows rows) {
            // JPA tracks the collection that it loaded, so that one is changed and no new one is set.
            boolean inPlace =
                    !property.hasSetter() || (field.kind() == FieldSchema.Kind.LIST && binding.result.isPreloaded());
            if (inPlace && changeInPlace(property, bean, rows.elements())) {
                return;
            }
            value = Plurals.create(field, rows.elements());
        }
        if (property.hasSetter()) {
            try {
                property.write(bean, value);
            } catch (InvocationTargetException e) {
                binding.rejectBySetter(Paths.child(path, field.name()), value, e.getTargetException());
            }
        } else if (value != property.read(bean)) {
            throw new CrispyException(
                    "The field '" + field.path() + "' of " + bean.getClass().getName()
                            + " has no setter, and its getter returns nothing that can be changed. Add a setter, or mark it @CrispyField(readOnly = true).");
        }
    }

    @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The elements are of the collection's own type.
    private static boolean changeInPlace(Property property, Object bean, List<@Nullable Object> elements) {
        Object held = property.read(bean);
        // A hash set no longer finds a row whose values were edited, until it is filled again.
        boolean intact = !(held instanceof Set<?> set)
                || elements.stream().filter(Objects::nonNull).allMatch(set::contains);
        if (held != null && intact && Plurals.same(held, elements)) {
            return true;
        } else if (!(held instanceof Collection<?>) || held != property.read(bean)) {
            return false; // An array, or a copy made by the getter.
        }
        Collection<@Nullable Object> collection = (Collection<@Nullable Object>) held;
        try {
            collection.clear();
            Plurals.fill(collection, elements);
            return true;
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }
}
