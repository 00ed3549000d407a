package io.crispyforms.binder;

import io.crispyforms.binding.FormInput;
import io.crispyforms.schema.PasswordField;
import io.crispyforms.text.InvalidTextException;
import org.jspecify.annotations.Nullable;

/** Binds a password. The page never carries one, so blank means "as before". */
record PasswordBinder(PasswordField field) implements FieldBinder {

    @Override
    public @Nullable Object bind(FieldSlot slot, @Nullable Object current) throws InvalidTextException {
        Object value = slot.isPosted()
                ? field.codec(slot.context().editors(), slot.path())
                        .read(slot.posted().text(), slot.region())
                : null;
        if (value == null) {
            return slot.isPosted() && current == null && field.blankValue() != null
                    ? field.blankValue()
                    : Unchanged.VALUE;
        }
        slot.input().add(slot.path(), FormInput.NOT_KEPT, value);
        return value;
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        return slot.posted().text().isEmpty();
    }
}
