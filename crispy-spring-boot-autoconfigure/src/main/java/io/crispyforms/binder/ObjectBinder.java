package io.crispyforms.binder;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Elements;
import io.crispyforms.bean.ObjectScope;
import io.crispyforms.bean.Property;
import io.crispyforms.binder.FieldBinder.Rows;
import io.crispyforms.binder.FieldBinder.Unchanged;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Unbuilt;
import io.crispyforms.state.FieldState;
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
final class ObjectBinder implements ObjectScope {

    private final ObjectSchema schema;
    private final BindingContext context;
    private final PropertyPath path;
    private final FieldState state;
    private final PostedNode posted;
    private final @Nullable ObjectScope enclosing;
    private final @Nullable Object current;
    private final boolean inRow;
    private final Map<String, @Nullable Object> outcomes = new HashMap<>();

    ObjectBinder(ObjectSchema schema, FieldSlot slot, @Nullable Object current, boolean inRow) {
        this(schema, slot.context(), slot.path(), slot.state(), slot.posted(), slot.owner(), current, inRow);
    }

    private ObjectBinder(
            ObjectSchema schema,
            BindingContext context,
            PropertyPath path,
            FieldState state,
            PostedNode posted,
            @Nullable ObjectScope enclosing,
            @Nullable Object current,
            boolean inRow) {
        this.schema = schema;
        this.context = context;
        this.path = path;
        this.state = state;
        this.posted = posted;
        this.enclosing = enclosing;
        this.current = current != null ? current : schema.shape().newDefault();
        this.inRow = inRow;
    }

    static ObjectBinder ofForm(
            ObjectSchema schema, BindingContext context, PostedNode posted, @Nullable Object current) {
        return new ObjectBinder(schema, context, PropertyPath.ROOT, FieldState.FORM, posted, null, current, false);
    }

    @Override
    public BeanShape shape() {
        return schema.shape();
    }

    @Override
    public @Nullable ObjectScope enclosing() {
        return enclosing;
    }

    @Override
    public boolean inRow() {
        return inRow;
    }

    @Override
    public @Nullable Object valueOf(Property property) {
        FieldSchema field = schema.fields().get(property.name());
        Object outcome = field == null ? Unchanged.VALUE : outcome(field);
        Object value = outcome == Unchanged.VALUE ? property.read(current) : outcome;
        return value instanceof Rows rows ? rows.elements() : value;
    }

    /** The bound object, or an {@link Unbuilt} if a constructor refused it or something that it needs. */
    Object build() {
        schema.fields().values().forEach(this::outcome);
        Object instance = current == null || changesConstructorArgument() ? construct() : current;
        for (FieldSchema field : schema.fields().values()) {
            Object outcome = outcome(field);
            if (outcome != Unchanged.VALUE && field.property().parameter() < 0 && !(instance instanceof Unbuilt)) {
                write(field, instance, outcome);
            }
        }
        return instance;
    }

    private @Nullable Object outcome(FieldSchema field) {
        if (!outcomes.containsKey(field.name())) {
            outcomes.put(field.name(), Unchanged.VALUE); // What two providers see that ask for each other's field.
            PostedNode own = posted.children().get(field.name());
            if (own != null) {
                PropertyPath ownPath = path.child(field.name());
                FieldSlot slot =
                        new FieldSlot(context, ownPath, context.states().of(field, ownPath, state), own, this);
                if (context.mayBind(field, slot)) {
                    outcomes.put(
                            field.name(),
                            FieldBinder.outcome(field, slot, field.property().read(current)));
                }
            }
        }
        return outcomes.get(field.name());
    }

    private boolean changesConstructorArgument() {
        for (FieldSchema field : schema.fields().values()) {
            if (field.property().parameter() >= 0 && outcome(field) != Unchanged.VALUE) {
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
            context.errors().objectRefused(path, Objects.requireNonNullElse(e.getCause(), e));
            return unbuilt();
        }
    }

    /** A new object gets empty collections, so that {@code List.copyOf(tags)} in its constructor is safe. */
    private @Nullable Object argument(Property property) {
        FieldSchema field = schema.fields().get(property.name());
        Object outcome = field == null ? Unchanged.VALUE : outcome(field);
        if (field != null && outcome instanceof Rows rows) {
            return field.collect(rows.elements());
        }
        Object value = outcome == Unchanged.VALUE ? property.read(current) : outcome;
        if (value != null || current != null) {
            return value != null ? value : property.zero();
        }
        return field != null && field.isPlural() ? field.collect(List.of()) : property.empty();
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
        return outcome instanceof Unbuilt || (outcome instanceof Rows rows && !rows.usable());
    }

    private void write(FieldSchema field, Object bean, @Nullable Object outcome) {
        if (isUnusable(outcome)) {
            context.result().input().addStandIn(path.child(field.name()), valueOf(field.property()));
            return;
        }
        Property property = field.property();
        Object value = outcome;
        if (outcome instanceof Rows rows) {
            // JPA tracks the collection that it loaded, so that one is changed and no new one is set.
            boolean inPlace = !property.hasSetter() || (field instanceof ListField && context.isPreloaded());
            if (inPlace && changeInPlace(property, bean, rows.elements())) {
                return;
            }
            value = field.collect(rows.elements());
        }
        if (property.hasSetter()) {
            try {
                property.write(bean, value);
            } catch (InvocationTargetException e) {
                context.errors().rejectBySetter(path.child(field.name()), value, e.getTargetException());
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
        if (held != null && intact && Elements.same(held, elements)) {
            return true;
        } else if (!(held instanceof Collection<?>) || held != property.read(bean)) {
            return false; // An array, or a copy made by the getter.
        }
        Collection<@Nullable Object> collection = (Collection<@Nullable Object>) held;
        try {
            collection.clear();
            Elements.fill(collection, elements);
            return true;
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }
}
