package io.crispyforms.binder;

import io.crispyforms.bean.Property;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.form.Range;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.state.FieldStates;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds a nested object or a range, and decides whether there is one at all. */
record NestedObjectBinder(ObjectField field) implements FieldBinder {

    @Override
    public @Nullable Object bind(FieldSlot slot, @Nullable Object current) {
        if (!slot.posted().has(Marker.KEEP) && isUnfilled(slot, null)) {
            FieldStates states = slot.context().states();
            boolean required = slot.state().required();
            // A required object is built anyway, so that its errors stand at the fields to be filled in.
            boolean build = required
                    && field.object().fields().values().stream()
                            .anyMatch(inner -> states.constraints(inner).isRequired());
            if (!build && current == null) {
                return Unchanged.VALUE;
            } else if (!required && wasCleared(slot, current)) {
                return null;
            }
        }
        Object built =
                new ObjectBinder(field.object(), slot, current, slot.owner().inRow()).build();
        if (built instanceof Range<?> range && range.inverted()) {
            slot.context().errors().rejectRange(slot.path(), range);
        }
        return built;
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        return slot.posted().children().entrySet().stream().allMatch(child -> {
            FieldSchema inner = Objects.requireNonNull(field.object().fields().get(child.getKey()));
            return (inner.isReadOnly() && !inner.isKey())
                    || FieldBinder.of(inner)
                            .isUnfilled(
                                    slot.inside(inner, slot.path().child(inner.name()), child.getValue(), slot.owner()),
                                    inner.isKey() ? null : inner.property().read(initial));
        });
    }

    /** Whether the visitor saw all of a loaded, optional object and emptied it. */
    private boolean wasCleared(FieldSlot slot, @Nullable Object current) {
        ObjectSchema object = field.object();
        return slot.context().isPreloaded()
                && field.property().isWritable()
                && object.showsText(current)
                && field.property().read(slot.owner().shape().newDefault()) == null
                && object.shape().properties().values().stream()
                        .filter(Property::isWritable)
                        .allMatch(property -> {
                            FieldSchema inner = object.fields().get(property.name());
                            PostedNode own = slot.posted().children().get(property.name());
                            return inner != null
                                    && own != null
                                    && slot.context()
                                            .mayBind(
                                                    inner,
                                                    slot.inside(
                                                            inner, slot.path().child(inner.name()), own, slot.owner()));
                        });
    }
}
