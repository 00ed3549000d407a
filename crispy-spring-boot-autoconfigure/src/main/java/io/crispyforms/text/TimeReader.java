package io.crispyforms.text;

import io.crispyforms.text.InvalidTextException.Reason;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a time of day from the symbols of {@link DateWords}.
 *
 * @param twelveHours whether the visitor's clock has 12 hours, so that "2:30" could be either of two times
 */
record TimeReader(boolean twelveHours, Locale locale) {
    /** A time, and the offset that was typed with it. */
    record Read(LocalTime time, @Nullable ZoneOffset offset) {}

    private static final Pattern TIME = Pattern.compile("(?<before>[<>}])? *(?<hour>\\d{1,2}?)"
            + "(?:(?<mark> ?[:.,H-]? ?)(?<minute>\\d\\d|(?<=H|H )\\d)(?: ?I)?"
            + "(?: ?(?:[:.]|(?<=I|I )) ?(?<second>\\d\\d)(?<fraction>[.,]\\d{1,9})? ?S?)?)?"
            + " ?H? *(?<after>[<>}\\[])? *(?<utc>Z)? *(?<offset>[-+]\\d{1,2}(?::?\\d\\d)?)?");
    private static final Set<String> DASH_BETWEEN = Set.of("ru", "uk", "be", "kk");

    /** Null if the text is no time. */
    @Nullable
    Read read(String symbols) throws InvalidTextException {
        String text = symbols.strip()
                .replaceAll(" +", " ")
                .replaceFirst("^(?:12(?::00)? ?)?N$", "12:00>")
                .replaceFirst("^(?:12(?::00)? ?)?M$", "12:00<");
        Matcher time = TIME.matcher(text);
        if (!time.matches()
                || (time.group("before") != null && time.group("after") != null)
                || (Objects.toString(time.group("mark"), "").contains("-")
                        && !DASH_BETWEEN.contains(locale.getLanguage()))) {
            return null;
        }
        String offset = time.group("offset");
        // "10:30-11:30" is a span, and no offset.
        if (offset != null && offset.startsWith("-") && time.group("utc") == null && time.group("second") == null) {
            return null;
        }
        try {
            String fraction = Objects.toString(time.group("fraction"), ".").substring(1);
            return new Read(
                    LocalTime.of(
                            hour(time),
                            number(time.group("minute")),
                            number(time.group("second")),
                            number((fraction + "000000000").substring(0, 9))),
                    offset != null
                            ? ZoneOffset.of(offset.replaceFirst("^(.)(\\d)(?=:?\\d\\d$)", "$10$2"))
                            : time.group("utc") != null ? ZoneOffset.UTC : null);
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }

    private int hour(Matcher time) throws InvalidTextException {
        String digits = time.group("hour");
        int hour = Integer.parseInt(digits);
        String half = time.group("before") != null ? time.group("before") : time.group("after");
        if (half == null) {
            // Two digits with minutes are taken for the 24-hour clock.
            if (twelveHours && hour >= 1 && hour <= 12 && (digits.length() == 1 || time.group("minute") == null)) {
                throw Reason.HALF_OF_DAY.refusal();
            }
            return hour;
        }
        boolean morning = half.charAt(0) == DateWords.AM || half.charAt(0) == DateWords.TRAILING_AM;
        // Japan counts from 0 after noon, and its "12 before noon" is noon to some and midnight to others.
        boolean japanese = locale.getLanguage().equals("ja");
        if (hour == 12 && (half.charAt(0) == DateWords.EVENING || (morning && japanese))) {
            throw Reason.HALF_OF_DAY.refusal();
        } else if (morning ? hour > 12 : hour == 0 && !japanese) {
            throw new DateTimeException("The hour is not in that half of the day");
        }
        return hour > 12 ? hour : hour % 12 + (morning ? 0 : 12);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
