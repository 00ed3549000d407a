package io.crispyforms.binder;

import io.crispyforms.bean.Proxies;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.condition.Conditions;
import io.crispyforms.form.Range;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.state.FieldStates;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Binds a nested object or a range, and decides whether there is one at all. */
record NestedObjectBinder(ObjectField field) implements FieldBinder {

    @Override
    public @Nullable Object bind(FieldSlot slot, @Nullable Object current) {
        if (!slot.posted().has(Marker.KEEP) && isUnfilled(slot, null)) {
            FieldStates states = slot.context().states();
            boolean required = slot.state().required();
            // A required object is built anyway, so that its errors stand at the fields to be filled in.
            boolean build = field.needsValue()
                    || (required
                            && field.object().fields().values().stream()
                                    .anyMatch(inner -> states.constraints(inner).isRequired()
                                            || inner.isMarkedRequired()
                                            || inner.needsValue()));
            if (!build && current == null) {
                return Unchanged.VALUE;
            } else if (!required && wasCleared(slot, current)) {
                return null;
            }
        }
        Object built = new ObjectBinder(field.object(), slot, current).bind();
        if ((built == Unchanged.VALUE ? current : built) instanceof Range<?> range && range.inverted()) {
            slot.errors().rejectRange(slot.path(), range);
        }
        return built;
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        for (String name : slot.posted().children().keySet()) {
            FieldSchema inner = Objects.requireNonNull(field.object().fields().get(name));
            boolean counts = (!inner.isReadOnly() || inner.isKey()) && !inner.isVersion();
            if (counts
                    && !FieldBinder.of(inner)
                            .isUnfilled(
                                    slot.child(inner, slot.owner(), false),
                                    inner.isKey() ? null : inner.property().read(initial))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isStale(FieldSlot slot, Object loaded) {
        return ObjectBinder.isStale(field.object(), slot, loaded);
    }

    /** Whether the visitor saw all of a loaded, optional object and emptied it. */
    private boolean wasCleared(FieldSlot slot, @Nullable Object current) {
        return slot.context().isPreloaded()
                && field.isProperty()
                && field.property().isWritable()
                && field.object().showsText(current)
                && field.property().read(slot.scope().shape().initialValues()) == null
                && isOpen(field.object(), slot, current);
    }

    /** Whether the request could have emptied each property of an object by itself, at any depth. */
    private static boolean isOpen(ObjectSchema object, FieldSlot slot, @Nullable Object value) {
        if (value != null
                && Proxies.userClass(value.getClass()) != object.shape().type()) {
            return false; // A subclass holds more than the page has shown.
        }
        return object.shape().properties().values().stream().allMatch(property -> {
            FieldSchema inner = object.fields().get(property.name());
            if (inner == null) {
                return !property.isWritable();
            } else if (inner.isVersion() || (!property.isWritable() && property.field() == null)) {
                return true;
            }
            FieldSlot own = slot.child(inner, slot.owner(), true);
            Object held = property.read(value);
            boolean conditional =
                    !Conditions.of(slot.context().schema()).of(inner).isEmpty();
            if (conditional && property.isUnset(held)) {
                return true;
            } else if (!slot.posted().children().containsKey(inner.name()) || !own.mayBind(inner) || conditional) {
                return false;
            } else if (inner instanceof ObjectField nested) {
                return held == null || isOpen(nested.object(), own, held);
            }
            return ObjectUtils.isEmpty(held)
                    || !(inner instanceof MapField
                            || inner instanceof FileField
                            || (inner instanceof ListField list
                                    && !RowPlan.of(list, own, held).rows().isEmpty()));
        });
    }
}
