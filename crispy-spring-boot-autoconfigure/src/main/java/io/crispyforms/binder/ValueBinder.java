package io.crispyforms.binder;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.codec.Codec;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.SingleField;
import io.crispyforms.schema.ValueField;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TextNormalizer;
import java.math.BigDecimal;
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
        boolean marked = slot.posted().has(Marker.EXACT);
        // Where nothing is loaded, the marker knows better than the class's initial value what the page showed.
        if (current != null && (slot.loaded() || !marked) && holds(slot, codec, current)) {
            return outcome(field, slot, current, true);
        } else if (slot.state().hidden() && !slot.loaded() && holdsInitialText(slot, codec)) {
            return outcome(field, slot, current, true); // Each new row keeps the value that it has made for itself.
        }
        Object value = marked ? parseMarked(slot, codec, current) : parse(slot, codec);
        if (value == null
                && field.type().isPrimitive()
                && field.type() != char.class
                && !slot.state().hidden()) {
            throw codec.refusal(slot.region());
        }
        // A loaded Date is often a Timestamp, which equals no Date.
        boolean same = value != null
                && current != null
                && (value.equals(current) || value instanceof Date)
                && codec.exact(value, slot.region()).equals(codec.exact(current, slot.region()));
        return outcome(
                field,
                slot,
                same ? current : value,
                same || (value == null && current == null && field.blankValue() == null));
    }

    /** Notes what was entered for a single value, and gives blank its meaning. */
    static @Nullable Object outcome(SingleField field, FieldSlot slot, @Nullable Object value, boolean unchanged) {
        Object meant =
                value != null || unchanged ? value : field.type() == char.class ? (Object) '\0' : field.blankValue();
        slot.input().add(slot.path(), slot.posted().text(), meant);
        // Nobody could mend a hidden primitive.
        return unchanged || (meant == null && field.type().isPrimitive()) ? Unchanged.VALUE : meant;
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        Codec codec = codec(slot);
        String exact = exactIfUntouched(slot, codec);
        return (exact != null && (exact.isEmpty() || initial != null))
                || holdsInitialText(slot, codec)
                || (!slot.posted().has(Marker.INITIAL) && isBlankOrInitial(field, slot, initial))
                || TextNormalizer.isBlank(slot.posted().text());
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

    /** The value of the posted text alone. */
    @Nullable
    Object parse(FieldSlot slot) throws InvalidTextException {
        return parse(slot, codec(slot));
    }

    private @Nullable Object parse(FieldSlot slot, Codec codec) throws InvalidTextException {
        String text = TextNormalizer.strip(slot.posted().text());
        if (field.widget() == Widget.HIDDEN && field.valueType() != String.class) {
            return text.isEmpty() ? null : codec.parseExact(text, slot.region());
        }
        Object value = codec.read(text, slot.region());
        return field.widget() == Widget.CHECKBOX ? Objects.requireNonNullElse(value, false) : value;
    }

    /** The marker may only add precision to a text that the control could have posted by itself. */
    private @Nullable Object parseMarked(FieldSlot slot, Codec codec, @Nullable Object current)
            throws InvalidTextException {
        String exact = exactIfUntouched(slot, codec);
        if (exact != null && exact.isBlank() && cannotBeBlank()) {
            // Such a control says null only by being left alone, so it cannot take a stored value away.
            return slot.loaded() ? current : null;
        }
        Object value = exact == null || exact.isBlank() ? null : codec.parseExact(exact.strip(), slot.region());
        if (value == null || !holds(slot, codec, value)) {
            return parse(slot, codec);
        } else if (codec.isApplicationCode()) {
            parse(slot, codec); // The application's editor or formatter may refuse it.
        }
        return value;
    }

    private boolean cannotBeBlank() {
        return field.widget() == Widget.CHECKBOX || field.widget() == Widget.COLOR || field.widget() == Widget.RANGE;
    }

    /** The exact text that the page carried, if the control still holds what it was given. */
    private @Nullable String exactIfUntouched(FieldSlot slot, Codec codec) {
        String marker = slot.posted().marker(Marker.EXACT);
        String[] exactAndShown = marker == null ? null : Marker.splitExact(marker);
        if (exactAndShown == null || (field.valueType() == String.class && field.widget() != Widget.COLOR)) {
            return null;
        }
        return holdsText(slot, codec, exactAndShown[1]) ? exactAndShown[0] : null;
    }

    private boolean holdsInitialText(FieldSlot slot, Codec codec) {
        String initial = slot.posted().marker(Marker.INITIAL);
        return initial != null && holdsText(slot, codec, initial);
    }

    /** Whether the control came back as it is shown for a value. */
    private boolean holds(FieldSlot slot, Codec codec, Object value) {
        return holdsText(
                slot,
                codec,
                field.widget() == Widget.HIDDEN
                        ? codec.exact(value, slot.region())
                        : codec.print(value, slot.region()));
    }

    /** Browsers rewrite some values, as 10:00:00.500 to 10:00:00.5, and a slider's 2.50 to 2.5. */
    private boolean holdsText(FieldSlot slot, Codec codec, String shown) {
        String posted = slot.posted().text();
        if (TextNormalizer.cameBack(shown, posted)) {
            return true;
        } else if (!field.hasWireFormat() || field.widget() == Widget.NUMBER) {
            return false;
        }
        try {
            Object given = codec.read(shown, slot.region());
            Object back = codec.read(posted, slot.region());
            return (given instanceof BigDecimal number && back instanceof BigDecimal other)
                    ? number.compareTo(other) == 0
                    : Objects.equals(given, back);
        } catch (InvalidTextException changed) {
            return false;
        }
    }
}
