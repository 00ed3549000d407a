package io.crispyforms.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.format.annotation.NumberFormat;

/**
 * Typed dates and numbers. The input is {@code locale|text}, and the text goes to every field. It is read or refused, and
 * never throws. A number has the digits that were typed, and a date has a day that was typed.
 */
final class TypedValueFuzz {
    @CrispyForm
    record Typed(
            @CrispyField(widget = Widget.TEXT) LocalDate date,
            @CrispyField(widget = Widget.TEXT) LocalTime time,
            @CrispyField(widget = Widget.TEXT) LocalDateTime moment,
            @CrispyField(widget = Widget.TEXT) Instant instant,
            @CrispyField(widget = Widget.TEXT) YearMonth month,
            @CrispyField(widget = Widget.TEXT) Year year,
            @CrispyField(widget = Widget.TEXT) BigDecimal number,
            @CrispyField(widget = Widget.TEXT) Long whole,

            @NumberFormat(style = NumberFormat.Style.CURRENCY)
            BigDecimal money,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            BigDecimal share,

            LocalDateTime picked,
            Double spun) {}

    private static final List<String> LOCALES = List.of(
            "en-US en-GB en-IN de-DE de-CH fr-FR es pt-BR sv-SE pl-PL ru-RU tr-TR ar-EG fa-IR th-TH ja-JP zh-CN ko-KR"
                    .split(" "));

    private static final FormEndpoint<Typed> FORM =
            TestApp.shared().mount(new FormEndpoint<Typed>() {}).template("");

    private TypedValueFuzz() {}

    static void check(String input) {
        List<String> parts = FuzzTarget.split(input, "|", 2);
        String tag = parts.get(0);
        String text = parts.get(1);
        Submission post = Submission.of();
        Stream.of(Typed.class.getRecordComponents()).forEach(field -> post.set(field.getName(), text));

        FORM.post(
                post,
                Locale.forLanguageTag(
                        LOCALES.contains(tag) ? tag : LOCALES.get(Math.floorMod(tag.hashCode(), LOCALES.size()))));

        for (String field : List.of("number", "whole", "money", "share")) {
            if (read(field) instanceof Number number) {
                assertThat(significant(digits(new BigDecimal(number.toString()).toPlainString())))
                        .as("the digits of %s", field)
                        .isEqualTo(significant(digits(text)));
            }
        }
        if (read("date") instanceof LocalDate date && !digits(text).isEmpty()) {
            assertThat(digits(text)).as("the day of %s", date).contains(String.valueOf(date.getDayOfMonth()));
        }
        if (read("time") instanceof LocalTime time && time.getMinute() > 0 && !text.contains("半")) {
            assertThat(digits(text)).as("the minute of %s", time).contains(String.valueOf(time.getMinute()));
        }
    }

    private static Object read(String field) {
        return FORM.result().hasFieldErrors(field) ? null : FORM.result().getRawFieldValue(field);
    }

    /** In any script. */
    private static String digits(String text) {
        return text.codePoints()
                .filter(Character::isDigit)
                .mapToObj(digit -> String.valueOf(Character.digit(digit, 10)))
                .collect(Collectors.joining());
    }

    private static String significant(String digits) {
        return digits.replaceAll("^0+|0+$", "");
    }
}
