package io.crispyforms.binder;

import io.crispyforms.choice.ChoiceList;
import io.crispyforms.schema.ChoiceField;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/** Binds one of the values on offer. */
record ChoiceBinder(ChoiceField field) implements FieldBinder {

    @Override
    public @Nullable Object bind(FieldSlot slot, @Nullable Object current) throws InvalidTextException {
        if (!slot.isPosted()) {
            return Unchanged.VALUE;
        }
        ChoiceList choices = slot.context().choices().of(field.choices(), slot.scope());
        if (slot.posted().texts().isEmpty() && current != null && choices.mayKeep(current, slot.loaded())) {
            return Unchanged.VALUE; // No radio button is ticked, and only a choice that is gone has to go.
        }
        String text = slot.posted().hasTypedOption()
                ? choices.textForLabel(slot.posted().text())
                : slot.posted().text();
        if (current != null
                && TextNormalizer.cameBack(choices.textOf(current), text)
                && choices.mayKeep(current, slot.loaded())) {
            return ValueBinder.outcome(field, slot, current, true);
        }
        Object value = choices.pick(text);
        if (value == null
                && field.type().isPrimitive()
                && field.type() != char.class
                && !slot.state().hidden()) {
            throw field.refusal(slot.region());
        }
        return ValueBinder.outcome(field, slot, value, value == null && current == null && field.blankValue() == null);
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        return !slot.searches(field) && ValueBinder.isBlankOrInitial(field, slot, initial);
    }
}
