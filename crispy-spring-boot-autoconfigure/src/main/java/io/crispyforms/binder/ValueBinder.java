package io.crispyforms.binder;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.codec.Codec;
import io.crispyforms.codec.InvalidTextException;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.schema.SingleField;
import io.crispyforms.schema.ValueField;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds text, a number, a date or a tick. */
record ValueBinder(ValueField field) implements FieldBinder {

    @Override
    public @Nullable Object bind(FieldSlot slot, @Nullable Object current) throws InvalidTextException {
        if (!slot.isPosted()) {
            return Unchanged.VALUE;
        }
        Codec codec = codec(slot);
        Object value = parse(slot, codec, current);
        if (value == null && field.type().isPrimitive() && slot.state().hidden()) {
            return Unchanged.VALUE; // Nobody could mend a hidden field.
        } else if (value == null && field.type() == char.class) {
            value = '\0';
        } else if (value == null && field.type().isPrimitive()) {
            throw codec.refusal(slot.region());
        }
        slot.input().add(slot.path(), slot.posted().text(), value);
        return value;
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        String exact = exactIfUntouched(slot, codec(slot));
        return (exact != null && (exact.isEmpty() || initial != null)) || isBlankOrInitial(field, slot, initial);
    }

    /** A blank row shows a primitive's zero as blank, so a zero there was typed. */
    static boolean isBlankOrInitial(SingleField field, FieldSlot slot, @Nullable Object initial) {
        String text = slot.posted().text();
        return text.isBlank()
                || (initial != null
                        && !(field.type().isPrimitive()
                                && initial.equals(field.property().zero()))
                        && text.equals(field.textOf(initial, slot.context().editors(), slot.path(), slot.region())));
    }

    private Codec codec(FieldSlot slot) {
        return field.codec(slot.context().editors(), slot.path());
    }

    private @Nullable Object parse(FieldSlot slot, Codec codec, @Nullable Object current) throws InvalidTextException {
        LocaleAndZone region = slot.region();
        String text = slot.posted().text();
        String exact = exactIfUntouched(slot, codec);
        if (exact == null && field.widget() == Widget.HIDDEN && field.valueType() != String.class) {
            exact = text;
        }
        if (exact != null) {
            // A loaded NaN may stay, though no request can bring one.
            if (current != null && !exact.isBlank() && exact.equals(codec.exact(current, region))) {
                return current;
            }
            return exact.isBlank() ? null : codec.parseExact(exact.strip(), region);
        }
        Object value = codec.read(text.strip(), region);
        // A loaded Date is often a Timestamp, which holds more than any text of a Date does.
        if (value instanceof Date
                && current != null
                && codec.exact(value, region).equals(codec.exact(current, region))) {
            return current;
        }
        return field.widget() == Widget.CHECKBOX ? Objects.requireNonNullElse(value, false) : value;
    }

    /** The exact text that the page carried, if the control still holds what it was given. */
    private @Nullable String exactIfUntouched(FieldSlot slot, Codec codec) {
        String marker = slot.posted().marker(Marker.EXACT);
        String[] exactAndShown = marker == null ? null : Marker.splitExact(marker);
        if (exactAndShown == null || (field.valueType() == String.class && field.widget() != Widget.COLOR)) {
            return null;
        }
        return holds(slot, codec, exactAndShown[1]) ? exactAndShown[0] : null;
    }

    /** Whether the control came back with this text. Browsers rewrite some values, as 10:00:00.500 to 10:00:00.5. */
    private boolean holds(FieldSlot slot, Codec codec, String shown) {
        String posted = slot.posted().text();
        try {
            return shown.equals(posted)
                    || (field.hasWireFormat()
                            && Objects.equals(codec.read(shown, slot.region()), codec.read(posted, slot.region())));
        } catch (InvalidTextException changed) {
            return false;
        }
    }
}
