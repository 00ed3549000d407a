package io.crispyforms.text;

import io.crispyforms.form.Widget;
import io.crispyforms.text.InvalidTextException.Reason;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date, a time, both, or a month, in any of the ways that people write them.
 *
 * @param shape the native control for the same value
 * @param zoned whether the value is a point in time, for which an offset may be typed
 */
public record TemporalReader(DateHabits habits, Widget shape, boolean zoned) {
    /** No date is longer, and the bound keeps the search for where a time begins cheap. */
    public static final int LONGEST = 120;

    public TemporalAccessor read(String typed) throws InvalidTextException {
        InvalidTextException refusal = new InvalidTextException("value");
        if (typed.length() > LONGEST) {
            throw refusal;
        } else if (shape == Widget.DATETIME && typed.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+[-+Z].*")) {
            return iso(typed);
        }
        Set<TemporalAccessor> values = new HashSet<>();
        for (String symbols : DateWords.of(habits.locale()).readings(typed)) {
            try {
                Optional.ofNullable(read(symbols, new DayReader(habits, typed))).ifPresent(values::add);
            } catch (InvalidTextException withReason) {
                refusal = withReason;
            }
        }
        if (values.size() != 1) {
            throw refusal;
        }
        return values.iterator().next();
    }

    private TemporalAccessor iso(String typed) throws InvalidTextException {
        if (!zoned) {
            throw Reason.ZONE.refusal();
        }
        try {
            ZonedDateTime at = ZonedDateTime.parse(typed.replaceFirst("([-+]\\d\\d)(\\d\\d)$", "$1:$2"));
            return at.withYear(Years.gregorian(at.getYear(), typed, habits.visitor()));
        } catch (DateTimeException malformed) {
            throw new InvalidTextException("value");
        }
    }

    private @Nullable TemporalAccessor read(String symbols, DayReader days) throws InvalidTextException {
        return switch (shape) {
            // A spreadsheet gives a day with its midnight.
            case DATE -> days.day(symbols.replaceFirst(" +(?:0?0:00(?::00(?:\\.0+)?)?|12:00(?::00)? ?\\[)$", ""));
            case MONTH -> days.month(symbols);
            case TIME -> {
                TimeReader.Read time = time(symbols);
                yield time == null
                        ? null
                        : time.offset() == null ? time.time() : time.time().atOffset(time.offset());
            }
            default -> {
                TemporalAccessor both = dayAndTime(symbols, days);
                yield both != null || habits.showsTime() ? both : days.day(symbols);
            }
        };
    }

    /** Tries each gap. A time beside a date needs more than bare digits, and a colon if it comes first. */
    private @Nullable TemporalAccessor dayAndTime(String given, DayReader days) throws InvalidTextException {
        String symbols = given.replaceAll(" - |,(?!\\d+$)", " ").replaceAll("(?<=[\\d).])(?=[<>}] ?\\d)", " ");
        for (int gap = symbols.indexOf(' '); gap >= 0; gap = symbols.indexOf(' ', gap + 1)) {
            String left = symbols.substring(0, gap);
            String right = symbols.substring(gap + 1);
            boolean timeFirst = left.contains(":");
            String clock = timeFirst ? left : right;
            LocalDate day =
                    clock.matches(".*[:.H<>}\\[NM].*") && isTime(clock) ? days.day(timeFirst ? right : left) : null;
            TimeReader.Read time = day == null ? null : time(clock);
            if (day != null && time != null) {
                return time.offset() == null
                        ? day.atTime(time.time())
                        : day.atTime(time.time()).atOffset(time.offset());
            }
        }
        return null;
    }

    private boolean isTime(String symbols) {
        try {
            return time(symbols) != null;
        } catch (InvalidTextException ambiguous) {
            return true;
        }
    }

    private TimeReader.@Nullable Read time(String symbols) throws InvalidTextException {
        TimeReader.Read time = new TimeReader(habits.hasTwelveHours(), habits.visitor()).read(symbols);
        if (time != null && time.offset() != null && !zoned) {
            throw Reason.ZONE.refusal();
        }
        return time;
    }
}
