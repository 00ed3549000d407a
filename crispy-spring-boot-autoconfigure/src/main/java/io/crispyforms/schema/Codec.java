package io.crispyforms.schema;

import org.jspecify.annotations.Nullable;

/**
 * Prints and parses the values of one field. Having both in one place is what makes a form round-trip.
 *
 * <p>Some controls cannot carry a value whole: a date-time input has no nanoseconds and no offset, and a number format
 * rounds. The page then also carries the {@link #exact} text, which is used if the control comes back unchanged.
 */
public interface Codec {

    /** The text for the control. */
    String print(Object value, Regional regional);

    /** Reads text that is stripped and not blank. */
    Object parse(String text, Regional regional) throws Refusal;

    /** Tells a person what to type. */
    default Refusal refusal(Regional regional) {
        return new Refusal("value");
    }

    /** Tells a person what to type into a control that shows this codec's values in another format. */
    default Refusal refusalIn(Codec format, Regional regional) {
        return format.refusal(regional);
    }

    /** Text that holds the value whole, the same in every locale and time zone. */
    default String exact(Object value, Regional regional) {
        return print(value, regional);
    }

    /** Reads {@link #exact} text. */
    default Object parseExact(String text, Regional regional) throws Refusal {
        return parse(text, regional);
    }

    /** Whether it is worth checking that the printed value reads back. */
    default boolean mayLose(Object value) {
        return false;
    }

    /** Reads text as a browser posts it. Blank text is null. */
    default @Nullable Object read(String posted, Regional regional) throws Refusal {
        String text = Typing.strip(posted);
        return text.isEmpty() ? null : parse(text, regional);
    }

    /** The exact text, if the shown text would not read back as the value. */
    default @Nullable String exactIfLost(Object value, String shown, Regional regional) {
        if (!mayLose(value)) {
            return null;
        }
        String exact = exact(value, regional);
        try {
            Object back = read(shown, regional);
            return back != null && exact(back, regional).equals(exact) ? null : exact;
        } catch (Refusal unreadable) {
            return exact;
        }
    }
}
