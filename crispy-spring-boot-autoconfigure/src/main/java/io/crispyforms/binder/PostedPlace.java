package io.crispyforms.binder;

import io.crispyforms.condition.Place;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectField;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object that is about to be bound, as a condition reads it. It binds nothing, so the order of the fields does not matter.
 *
 * @param loaded the object before the post, or the initial values of its class
 */
record PostedPlace(
        FieldSlot slot, @Nullable Object loaded, @Nullable Place outer) implements Place {
    @Override
    public Place enclosing() {
        return Objects.requireNonNull(outer);
    }

    @Override
    public Place inside(ObjectField field) {
        return new PostedPlace(
                slot.child(field, slot.owner(), true), field.property().read(loaded), this);
    }

    @Override
    public List<String> texts(FieldSchema field) {
        FieldSlot own = slot.child(field, slot.owner(), true);
        if (!own.isPosted() || !own.mayBind(field)) {
            return Place.textsOf(field, field.property().read(loaded), slot.region());
        }
        return field.isPlural() ? own.posted().texts() : List.of(own.posted().text());
    }
}
