package io.crispyforms.codec;

import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The date and time types, each converted to and from a {@link ZonedDateTime} so that one codec serves them all. */
@SuppressWarnings({"ImmutableEnumChecker", "JavaUtilDate"}) // Stateless lambdas; Date is a type that users bring.
enum TemporalType {
    LOCAL_DATE(LocalDate.class, Widget.DATE, false, ZonedDateTime::toLocalDate, LocalDate::parse),
    LOCAL_TIME(LocalTime.class, Widget.TIME, false, ZonedDateTime::toLocalTime, LocalTime::parse),
    LOCAL_DATE_TIME(LocalDateTime.class, Widget.DATETIME, false, ZonedDateTime::toLocalDateTime, LocalDateTime::parse),
    YEAR_MONTH(YearMonth.class, Widget.MONTH, false, YearMonth::from, YearMonth::parse),
    SQL_DATE(
            java.sql.Date.class,
            Widget.DATE,
            false,
            at -> java.sql.Date.valueOf(at.toLocalDate()),
            java.sql.Date::valueOf),
    SQL_TIME(Time.class, Widget.TIME, false, at -> Time.valueOf(at.toLocalTime()), Time::valueOf),
    OFFSET_TIME(OffsetTime.class, Widget.TIME, true, OffsetTime::from, OffsetTime::parse),
    INSTANT(Instant.class, Widget.DATETIME, true, ZonedDateTime::toInstant, Instant::parse),
    OFFSET_DATE_TIME(
            OffsetDateTime.class, Widget.DATETIME, true, ZonedDateTime::toOffsetDateTime, OffsetDateTime::parse),
    ZONED_DATE_TIME(ZonedDateTime.class, Widget.DATETIME, true, at -> at, ZonedDateTime::parse),
    DATE(Date.class, Widget.DATETIME, true, at -> Date.from(at.toInstant()), text -> Date.from(Instant.parse(text))),
    TIMESTAMP(
            Timestamp.class,
            Widget.DATETIME,
            true,
            at -> Timestamp.from(at.toInstant()),
            text -> Timestamp.from(Instant.parse(text)));

    final Widget widget;

    /** Whether values are points on the time line, to be shown in the request's time zone. */
    final boolean zoned;

    final Function<ZonedDateTime, Object> fromZoned;
    final Function<String, Object> fromExact;
    private final Class<?> type;

    TemporalType(
            Class<?> type,
            Widget widget,
            boolean zoned,
            Function<ZonedDateTime, Object> fromZoned,
            Function<String, Object> fromExact) {
        this.type = type;
        this.widget = widget;
        this.zoned = zoned;
        this.fromZoned = fromZoned;
        this.fromExact = fromExact;
    }

    static @Nullable TemporalType of(Class<?> type) {
        return Stream.of(values())
                .filter(temporal -> temporal.type == type)
                .findFirst()
                .orElse(null);
    }

    ZoneId zone(LocaleAndZone region) {
        return zoned ? region.zone() : ZoneOffset.UTC;
    }

    ZonedDateTime toZoned(Object value, LocaleAndZone region) {
        ZoneId zone = zone(region);
        return switch (this) {
            case LOCAL_DATE -> ((LocalDate) value).atStartOfDay(zone);
            case LOCAL_TIME -> ((LocalTime) value).atDate(LocalDate.EPOCH).atZone(zone);
            case LOCAL_DATE_TIME -> ((LocalDateTime) value).atZone(zone);
            case YEAR_MONTH -> ((YearMonth) value).atDay(1).atStartOfDay(zone);
            case SQL_DATE -> ((java.sql.Date) value).toLocalDate().atStartOfDay(zone);
            case SQL_TIME ->
                ((Time) value).toLocalTime().atDate(LocalDate.EPOCH).atZone(zone);
            case OFFSET_TIME -> ((OffsetTime) value).atDate(LocalDate.now(zone)).atZoneSameInstant(zone);
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
                Instant.from((TemporalAccessor) value).atZone(zone);
            // A Date from JDBC may be a subclass whose toInstant() throws.
            case DATE -> Instant.ofEpochMilli(((Date) value).getTime()).atZone(zone);
            case TIMESTAMP -> ((Timestamp) value).toInstant().atZone(zone);
        };
    }

    String exact(Object value, LocaleAndZone region) {
        return (this == DATE || this == TIMESTAMP ? toZoned(value, region).toInstant() : value).toString();
    }
}
