package io.crispyforms.codec;

import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Dates and times as the HTML controls show and post them, in every locale.
 *
 * @param shape the control: date, time, both, or month
 */
public record TemporalCodec(TemporalType type, Widget shape) implements Codec {

    private static final DateTimeFormatter MONTH = strict(new DateTimeFormatterBuilder()
            .appendValue(ChronoField.YEAR, 4, 6, SignStyle.NOT_NEGATIVE)
            .appendPattern("-MM"));

    private static final DateTimeFormatter DATE =
            strict(new DateTimeFormatterBuilder().append(MONTH).appendPattern("-dd"));

    private static final DateTimeFormatter DATE_TIME = strict(new DateTimeFormatterBuilder()
            .append(DATE)
            .appendPattern("['T'][ ]")
            .append(DateTimeFormatter.ISO_LOCAL_TIME));

    private static final Pattern TYPED_MONTH =
            Pattern.compile("(\\d\\d?)(?: ?[-/.] ?| )(\\d{4})|(\\d{4})(?: ?[-/.] ?| )(\\d\\d?)\\.?");

    /** The last year that browsers can show. */
    private static final int MAX_YEAR = 275_759;

    private static DateTimeFormatter strict(DateTimeFormatterBuilder builder) {
        return builder.toFormatter(Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    }

    @Override
    public String print(Object value, LocaleAndZone region) {
        try {
            return print(type.toZoned(value, region));
        } catch (DateTimeException outOfRange) {
            return "";
        }
    }

    private String print(ZonedDateTime at) {
        if (at.getYear() < 1 || at.getYear() > MAX_YEAR) {
            return "";
        }
        return switch (shape) {
            case DATE -> DATE.format(at);
            case MONTH -> MONTH.format(at);
            case TIME -> at.toLocalTime().truncatedTo(ChronoUnit.MILLIS).toString();
            default -> DATE.format(at) + "T" + at.toLocalTime().truncatedTo(ChronoUnit.MILLIS);
        };
    }

    @Override
    public Object parse(String text, LocaleAndZone region) throws InvalidTextException {
        try {
            return assemble(formatter().parse(shape == Widget.MONTH ? asWireMonth(text) : text), region);
        } catch (DateTimeException unreadable) {
            throw refusal(region);
        }
    }

    /** Some browsers show a text input for a month. With a year of four digits, neither order can be misread. */
    private static String asWireMonth(String text) {
        Matcher typed = TYPED_MONTH.matcher(text);
        if (!typed.matches()) {
            return text;
        }
        boolean yearFirst = typed.group(1) == null;
        String year = typed.group(yearFirst ? 3 : 2);
        String month = typed.group(yearFirst ? 4 : 1);
        // Any other year may be one of another calendar.
        return year.matches("(?:1[89]|2[01])\\d\\d") ? year + (month.length() == 1 ? "-0" : "-") + month : text;
    }

    private DateTimeFormatter formatter() {
        return switch (shape) {
            case DATE -> DATE;
            case MONTH -> MONTH;
            case TIME -> DateTimeFormatter.ISO_LOCAL_TIME;
            default -> DATE_TIME;
        };
    }

    /** Makes a value of whatever parts the text had. */
    Object assemble(TemporalAccessor parsed, LocaleAndZone region) throws InvalidTextException {
        ZoneId named = type.zoned ? parsed.query(TemporalQueries.zone()) : null;
        ZoneId zone = named != null ? named : type.zone(region);
        LocalTime time = parsed.query(TemporalQueries.localTime());
        LocalDate date = parsed.query(TemporalQueries.localDate());
        if (date == null) {
            boolean timeAlone = time != null && !parsed.isSupported(ChronoField.MONTH_OF_YEAR);
            date = timeAlone ? LocalDate.now(zone) : YearMonth.from(parsed).atDay(1);
        }
        if (date.getYear() < 1 || date.getYear() > MAX_YEAR) {
            throw new DateTimeException("No control can show the year " + date.getYear());
        }
        ZonedDateTime at =
                time == null ? date.atStartOfDay(zone) : date.atTime(time).atZone(zone);
        if (time != null && !at.toLocalTime().equals(time)) {
            throw new InvalidTextException("clockChange");
        }
        return type.fromZoned.apply(at);
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        return refusalIn(this, region);
    }

    @Override
    public InvalidTextException refusalIn(Codec format, LocaleAndZone region) {
        ZonedDateTime at = ZonedDateTime.of(2025, 12, 31, 14, 30, 0, 0, type.zone(region));
        String example = format.print(type.fromZoned.apply(at), region);
        // A format may show only the date or only the time of a type that has both.
        boolean time = !example.equals(format.print(type.fromZoned.apply(at.plusMinutes(1)), region));
        boolean date = !example.equals(format.print(type.fromZoned.apply(at.minusDays(1)), region));
        Widget shown = shape != Widget.DATETIME || (time && date) ? shape : time ? Widget.TIME : Widget.DATE;
        return new InvalidTextException(shown.name().toLowerCase(Locale.ROOT), example);
    }

    /** Whether this is a date and time as a browser writes it, though it may not exist in the visitor's zone. */
    public boolean isWellFormed(String text) {
        try {
            TemporalAccessor parsed = formatter().parse(text);
            LocalDate date = parsed.query(TemporalQueries.localDate());
            LocalTime time = parsed.query(TemporalQueries.localTime());
            return date != null
                    && time != null
                    && print(date.atTime(time).atZone(ZoneOffset.UTC)).equals(text);
        } catch (DateTimeException malformed) {
            return false;
        }
    }

    @Override
    public String exact(Object value, LocaleAndZone region) {
        return type.exact(value, region);
    }

    @Override
    public Object parseExact(String text, LocaleAndZone region) throws InvalidTextException {
        try {
            return type.fromExact.apply(text);
        } catch (DateTimeException | IllegalArgumentException unreadable) {
            throw refusal(region);
        }
    }

    @Override
    public boolean mayLose(Object value) {
        return !(value instanceof LocalDate date && date.getYear() >= 1 && date.getYear() <= MAX_YEAR);
    }

    /**
     * The {@code min} or {@code max} for a value that must lie after or before now. A page stays open while time
     * passes, so a past time is bounded only by the end of today.
     *
     * @param direction 1 for after, -1 for before
     */
    public @Nullable String bound(int direction, boolean presentAllowed, Clock clock, LocaleAndZone region) {
        ZonedDateTime now = ZonedDateTime.now(type.zoned ? clock.withZone(region.zone()) : clock);
        int away = presentAllowed || shape != type.widget ? 0 : direction;
        return switch (shape) {
            case DATE -> print(now.plusDays(away));
            case MONTH -> print(now.plusMonths(away));
            case TIME -> null;
            default ->
                print(
                        direction > 0
                                ? now.truncatedTo(ChronoUnit.MINUTES)
                                : now.toLocalDate().plusDays(1).atStartOfDay(now.getZone()));
        };
    }
}
