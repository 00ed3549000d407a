package io.crispyforms.codec;

import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TextNormalizer;
import org.jspecify.annotations.Nullable;

/**
 * Prints and parses the values of one field. Having both in one place is what makes a form round-trip.
 *
 * <p>Some controls cannot carry a value whole: a date-time input has no nanoseconds and no offset, and a number format
 * rounds. The page then also carries the {@link #exact} text, which is used if the control comes back unchanged.
 */
public interface Codec {

    /** The text for the control. */
    String print(Object value, LocaleAndZone region);

    /** Reads text that is stripped and not blank. */
    Object parse(String text, LocaleAndZone region) throws InvalidTextException;

    /** Tells a person what to type. */
    default InvalidTextException refusal(LocaleAndZone region) {
        return new InvalidTextException("value");
    }

    /** Tells a person what to type into a control that shows this codec's values in another format. */
    default InvalidTextException refusalIn(Codec format, LocaleAndZone region) {
        return format.refusal(region);
    }

    /** Text that holds the value whole, the same in every locale and time zone. */
    default String exact(Object value, LocaleAndZone region) {
        return print(value, region);
    }

    /** Reads {@link #exact} text. */
    default Object parseExact(String text, LocaleAndZone region) throws InvalidTextException {
        return parse(text, region);
    }

    /** Whether the application's own code reads the text, and may have reasons of its own to refuse it. */
    default boolean isApplicationCode() {
        return false;
    }

    /** Whether it is worth checking that the printed value reads back. */
    default boolean mayLose(Object value) {
        return false;
    }

    /** Reads text as a browser posts it. Blank text is null. */
    default @Nullable Object read(String posted, LocaleAndZone region) throws InvalidTextException {
        String text = TextNormalizer.strip(posted);
        return text.isEmpty() ? null : parse(text, region);
    }

    /** The exact text, if the shown text would not read back as the value. */
    default @Nullable String exactIfLost(Object value, String shown, LocaleAndZone region) {
        if (!mayLose(value)) {
            return null;
        }
        String exact = exact(value, region);
        try {
            Object back = read(shown, region);
            return back != null && exact(back, region).equals(exact) ? null : exact;
        } catch (InvalidTextException unreadable) {
            return exact;
        }
    }
}
