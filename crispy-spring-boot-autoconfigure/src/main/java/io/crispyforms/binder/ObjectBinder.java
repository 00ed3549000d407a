package io.crispyforms.binder;

import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.ObjectScope;
import io.crispyforms.bean.Property;
import io.crispyforms.binder.FieldBinder.Unchanged;
import io.crispyforms.condition.Conditions;
import io.crispyforms.condition.Place;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Unbuilt;
import io.crispyforms.schema.ValueField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds one object: the form, an object nested in it, or a row. All values are worked out first, on demand, since a choice
 * provider may ask for one out of order. {@link ObjectWriter} then gets those that have changed.
 */
final class ObjectBinder implements ObjectScope {

    private final ObjectSchema schema;
    private final FieldSlot slot;
    private final @Nullable Object current;

    /** The object, or the initial values of its class. */
    private final @Nullable Object before;

    private final Map<FieldSchema, @Nullable Object> outcomes;

    ObjectBinder(ObjectSchema schema, FieldSlot slot, @Nullable Object current) {
        this.schema = schema;
        this.slot = slot;
        this.current = current;
        this.before = current != null
                ? slot.context().shared().asLoaded(current)
                : schema.shape().initialValues();
        this.outcomes = new HashMap<>(schema.fields().size() * 2);
    }

    /** Whether the post carries another version than a loaded object, or anything in it, has. */
    static boolean isStale(ObjectSchema schema, FieldSlot slot, Object loaded) {
        return slot.posted().children().keySet().stream()
                .map(name -> Objects.requireNonNull(schema.fields().get(name)))
                .anyMatch(field -> {
                    FieldSlot own = slot.child(field, null, true);
                    if (field instanceof ValueField version && version.isVersion()) {
                        Object value = field.property().read(loaded);
                        return own.isPosted()
                                && !own.posted()
                                        .text()
                                        .strip()
                                        .equals(
                                                value == null
                                                        ? ""
                                                        : version.codec().exact(value, slot.region()));
                    }
                    Object value =
                            field.inner() == null ? null : field.property().read(loaded);
                    return value != null && FieldBinder.of(field).isStale(own, value);
                });
    }

    @Override
    public BeanShape shape() {
        return schema.shape();
    }

    @Override
    public @Nullable ObjectScope enclosing() {
        return slot.owner();
    }

    @Override
    public boolean inRow() {
        return slot.path().isElement() || (slot.owner() != null && slot.scope().inRow());
    }

    @Override
    public @Nullable Object valueOf(Property property) {
        Object outcome = outcome(schema.fields().get(property.name()));
        return outcome == Unchanged.VALUE
                ? property.read(before)
                : outcome instanceof Collected collected ? collected.shown() : outcome;
    }

    @Override
    public boolean changes(Property property) {
        return outcome(schema.fields().get(property.name())) != Unchanged.VALUE;
    }

    /** The bound object, {@link Unchanged}, or an {@link Unbuilt} if it was refused or must be left alone. */
    Object bind() {
        Map<FieldSchema, @Nullable Object> changes =
                new LinkedHashMap<>(schema.fields().size() * 2);
        for (FieldSchema field : schema.fields().values()) {
            Object outcome = outcome(field);
            if (outcome != Unchanged.VALUE) {
                changes.put(field, outcome);
            }
        }
        if (current != null && changes.isEmpty()) {
            return Unchanged.VALUE;
        }
        ObjectWriter writer = new ObjectWriter(schema, slot, changes);
        Object bound = current == null ? writer.create(before) : slot.dry() ? null : writer.change(current);
        return bound != null ? bound : unbuilt();
    }

    private @Nullable Object outcome(@Nullable FieldSchema field) {
        if (field == null || !slot.posted().children().containsKey(field.name())) {
            return Unchanged.VALUE;
        }
        Object known = outcomes.get(field);
        if (known != null || outcomes.containsKey(field)) {
            return known;
        }
        outcomes.put(field, Unchanged.VALUE); // What two providers see that ask for each other's field.
        FieldSlot own = slot.child(field, this, current != null);
        boolean shown = !slot.context().schema().hasConditions()
                || Conditions.of(slot.context().schema()).holds(field, place());
        Object outcome =
                shown && own.admits(field) ? bind(field, own, field.property().read(before)) : Unchanged.VALUE;
        if (!shown
                && slot.context().schema().hasSteps()
                && field.codec() != null
                && own.isPosted()
                && own.mayBind(field)) {
            // Not bound, but still there if the visitor goes back and the step applies again.
            own.input().addFailed(own.path(), own.posted().texts());
        }
        outcomes.put(field, outcome);
        return outcome;
    }

    private Place place() {
        return new PostedPlace(slot, before, slot.owner() instanceof ObjectBinder outer ? outer.place() : null);
    }

    private static @Nullable Object bind(FieldSchema field, FieldSlot own, @Nullable Object value) {
        boolean settled = isSettledId(field, own, value);
        Object outcome = FieldBinder.outcome(field, settled ? own.asDry() : own, value);
        if (outcome == Unchanged.VALUE
                && value == null
                && !own.loaded()
                && field.property().isOptional()
                && field.property().hasSetter()) {
            return null; // A new bean may hold null where it should hold an empty Optional.
        } else if (outcome == Unchanged.VALUE
                || outcome instanceof Collected
                || (outcome instanceof Unbuilt && !settled)) {
            return outcome;
        } else if (settled) {
            own.errors().rejectChange(own.path());
            own.input().addStandIn(own.path(), outcome);
            return Unchanged.VALUE;
        } else if (outcome == null && field.needsValue()) {
            own.errors().rejectBlank(own.path());
            return Unchanged.VALUE;
        }
        try {
            return field.property().checked(outcome);
        } catch (RuntimeException refused) {
            own.errors().rejectBySetter(own.path(), outcome, refused);
            return Unchanged.VALUE;
        }
    }

    /** Saved under another id, a stored entity would overwrite another one. In a session, it may not be stored yet. */
    private static boolean isSettledId(FieldSchema field, FieldSlot own, @Nullable Object value) {
        if (!field.isId()
                || !own.loaded()
                || own.context().isFromSession()
                || field.property().isUnset(value)) {
            return false;
        }
        ObjectSchema inner = field.inner();
        return inner == null || inner.shape().ids().isEmpty();
    }

    private Unbuilt unbuilt() {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (Property property : schema.shape().properties().values()) {
            if (property.isWritable()
                    || schema.fields().containsKey(property.name())
                    || schema.shape().ids().contains(property)) {
                values.put(property.name(), valueOf(property));
            }
        }
        return new Unbuilt(values);
    }
}
