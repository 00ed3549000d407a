package io.crispyforms.binding;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;

/** Forms that hold each supported type in each of its controls, and random values for them. */
final class EveryType {

    enum Size {
        SMALL,
        MEDIUM,
        LARGE,
        INFINITE
    }

    @CrispyForm
    record AsRecord(
            String text,
            @CrispyField(widget = Widget.TEXTAREA) String notes,
            @CrispyField(widget = Widget.HIDDEN) String hiddenText,
            @CrispyField(widget = Widget.COLOR) String color,
            char letter,
            Character initial,
            boolean flag,
            Boolean maybe,
            @CrispyField(widget = Widget.CHECKBOX) Boolean box,
            @CrispyField(widget = Widget.RADIO) Boolean radio,
            byte tiny,
            short small,
            int count,
            Integer amount,
            long big,
            Long bigger,
            BigInteger huge,
            float ratio,
            double weight,
            Double height,
            BigDecimal price,
            Year year,
            @CrispyField(widget = Widget.RANGE) Integer slider,
            @CrispyField(widget = Widget.TEXT) BigDecimal typedPrice,
            @CrispyField(widget = Widget.TEXT) Long typedCount,
            @CrispyField(widget = Widget.HIDDEN) Double hiddenNumber,
            @NumberFormat BigDecimal grouped,
            @NumberFormat(pattern = "#,##0.00") Double patterned,

            @NumberFormat(style = NumberFormat.Style.CURRENCY)
            BigDecimal money,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            BigDecimal share,

            LocalDate date,
            LocalTime time,
            LocalDateTime dateTime,
            YearMonth month,
            java.sql.Date sqlDate,
            OffsetTime offsetTime,
            Instant instant,
            OffsetDateTime offsetDateTime,
            ZonedDateTime zoned,
            Date utilDate,
            java.sql.Timestamp timestamp,
            @CrispyField(widget = Widget.DATE) Instant instantAsDate,
            @CrispyField(widget = Widget.TEXT) LocalDate typedDate,
            @CrispyField(widget = Widget.TEXT) LocalTime typedTime,
            @CrispyField(widget = Widget.TEXT) Instant typedInstant,
            @CrispyField(widget = Widget.HIDDEN) ZonedDateTime hiddenZoned,
            @DateTimeFormat(pattern = "dd.MM.yy") LocalDate shortYear,
            @DateTimeFormat(pattern = "d MMMM yyyy HH:mm") Date wordy,
            @DateTimeFormat(style = "LS") LocalDateTime styled,
            @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) Date isoDate,
            UUID id,
            URI link,
            Duration duration,
            Period period,
            MonthDay birthday,
            ZoneId zone,
            Currency currency,
            Locale language,
            Size size,
            @CrispyField(widget = Widget.RADIO) Size radioSize,
            Set<Size> sizes,
            EnumSet<Size> enumSizes,
            @CrispyField(widget = Widget.SELECT) List<Size> rankedSizes,
            Size[] sizeArray) {}

    @CrispyForm
    @lombok.Data
    public static class AsBean {
        String text;

        @CrispyField(widget = Widget.TEXTAREA)
        String notes;

        @CrispyField(widget = Widget.HIDDEN)
        String hiddenText;

        @CrispyField(widget = Widget.COLOR)
        String color;

        char letter;
        Character initial;
        boolean flag;
        Boolean maybe;

        @CrispyField(widget = Widget.CHECKBOX)
        Boolean box;

        @CrispyField(widget = Widget.RADIO)
        Boolean radio;

        byte tiny;
        short small;
        int count;
        Integer amount;
        long big;
        Long bigger;
        BigInteger huge;
        float ratio;
        double weight;
        Double height;
        BigDecimal price;
        Year year;

        @CrispyField(widget = Widget.RANGE)
        Integer slider;

        @CrispyField(widget = Widget.TEXT)
        BigDecimal typedPrice;

        @CrispyField(widget = Widget.TEXT)
        Long typedCount;

        @CrispyField(widget = Widget.HIDDEN)
        Double hiddenNumber;

        @NumberFormat
        BigDecimal grouped;

        @NumberFormat(pattern = "#,##0.00")
        Double patterned;

        @NumberFormat(style = NumberFormat.Style.CURRENCY)
        BigDecimal money;

        @NumberFormat(style = NumberFormat.Style.PERCENT)
        BigDecimal share;

        LocalDate date;
        LocalTime time;
        LocalDateTime dateTime;
        YearMonth month;
        java.sql.Date sqlDate;
        OffsetTime offsetTime;
        Instant instant;
        OffsetDateTime offsetDateTime;
        ZonedDateTime zoned;
        Date utilDate;
        java.sql.Timestamp timestamp;

        @CrispyField(widget = Widget.DATE)
        Instant instantAsDate;

        @CrispyField(widget = Widget.TEXT)
        LocalDate typedDate;

        @CrispyField(widget = Widget.TEXT)
        LocalTime typedTime;

        @CrispyField(widget = Widget.TEXT)
        Instant typedInstant;

        @CrispyField(widget = Widget.HIDDEN)
        ZonedDateTime hiddenZoned;

        @DateTimeFormat(pattern = "dd.MM.yy")
        LocalDate shortYear;

        @DateTimeFormat(pattern = "d MMMM yyyy HH:mm")
        Date wordy;

        @DateTimeFormat(style = "LS")
        LocalDateTime styled;

        @DateTimeFormat(iso = DateTimeFormat.ISO.DATE)
        Date isoDate;

        UUID id;
        URI link;
        Duration duration;
        Period period;
        MonthDay birthday;
        ZoneId zone;
        Currency currency;
        Locale language;
        Size size;

        @CrispyField(widget = Widget.RADIO)
        Size radioSize;

        Set<Size> sizes;
        EnumSet<Size> enumSizes;

        @CrispyField(widget = Widget.SELECT)
        List<Size> rankedSizes;

        Size[] sizeArray;
    }

    record Part(String text, Boolean maybe, BigDecimal price, Instant instant, Set<Size> sizes, Leaf leaf) {}

    @lombok.Data
    public static class Leaf {
        String text;
        boolean flag;
        LocalDate date;
        Row row;
    }

    record Row(long big, String text, Double height, LocalDateTime dateTime) {}

    @CrispyForm
    record NestedInRecord(Part part, Leaf leaf, List<Row> rows, List<LocalDate> dates) {}

    @CrispyForm
    @lombok.Data
    public static class NestedInBean {
        Part part;
        Leaf leaf;
        List<Row> rows;
        List<String> texts;
    }

    private EveryType() {}
}
