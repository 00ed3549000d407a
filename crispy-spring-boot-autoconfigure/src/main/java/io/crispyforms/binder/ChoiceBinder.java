package io.crispyforms.binder;

import io.crispyforms.choice.ChoiceList;
import io.crispyforms.codec.InvalidTextException;
import io.crispyforms.schema.ChoiceField;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Binds one of the values on offer. */
record ChoiceBinder(ChoiceField field) implements FieldBinder {

    @Override
    public @Nullable Object bind(FieldSlot slot, @Nullable Object current) throws InvalidTextException {
        if (!slot.isPosted()) {
            return Unchanged.VALUE;
        }
        ChoiceList choices = slot.context().choices().of(field.choices(), slot.owner());
        Object value = choices.pick(slot.posted().text(), Collections.singletonList(current));
        if (value == null && field.type().isPrimitive() && slot.state().hidden()) {
            return Unchanged.VALUE; // Nobody could mend a hidden field.
        } else if (value == null && field.type() == char.class) {
            value = '\0';
        } else if (value == null && field.type().isPrimitive()) {
            throw field.refusal(slot.region());
        }
        slot.input().add(slot.path(), slot.posted().text(), value);
        return value;
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        return ValueBinder.isBlankOrInitial(field, slot, initial);
    }
}
