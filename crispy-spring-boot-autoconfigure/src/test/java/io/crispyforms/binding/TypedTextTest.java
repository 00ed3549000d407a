package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.*;
import static org.assertj.core.api.Assertions.*;

import io.crispyforms.codec.Codec;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.text.InvalidTextException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;

/** Numbers and dates in text controls are read as their writer meant them, or refused with an example. */
class TypedTextTest {

    @CrispyForm
    record Typed(
            @CrispyField(widget = Widget.TEXT) BigDecimal number,
            @CrispyField(widget = Widget.TEXT) Integer whole,

            @NumberFormat(style = NumberFormat.Style.CURRENCY)
            BigDecimal money,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            BigDecimal share,

            @NumberFormat(pattern = "0.00E0") Double scientific,
            @NumberFormat(pattern = "#,##0.00;(#,##0.00)") BigDecimal balance,
            @CrispyField(widget = Widget.TEXT) LocalDate date,
            @CrispyField(widget = Widget.TEXT) LocalTime time,
            @CrispyField(widget = Widget.TEXT) LocalDateTime moment,

            @DateTimeFormat(pattern = "dd.MM.yy", fallbackPatterns = "ddMMyyyy")
            LocalDate dotted,

            @DateTimeFormat(pattern = "MM/yy") YearMonth expiry,
            @DateTimeFormat(pattern = "dd/MM/yyyy") LocalDateTime day,
            @CrispyField(widget = Widget.TEXT) Short ownNumber,
            @CrispyField(widget = Widget.TEXT) YearMonth ownMonth) {}

    private final FormEndpoint<Typed> form = APP.mount(new FormEndpoint<Typed>() {});

    @ParameterizedTest(name = "{0} {1}: {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    en-US | number     | 1,234.50               | 1234.50
    en-US | number     | 1 234.5                | 1234.5
    en-US | number     | .5                     | 0.5
    en-US | number     | +5                     | 5
    en-US | number     | \u22125                | -5
    en-US | number     | \u20135                | -5
    en-US | number     | "\u00A012\u00A0"       | 12
    en-IN | number     | 12,34,567.8            | 1234567.8
    de-DE | number     | 1.234,5                | 1234.5
    de-DE | number     | 1,5                    | 1.5
    de-DE | whole      | 1.000                  | 1000
    de-CH | number     | 1'234.5                | 1234.5
    de-CH | number     | 1’234.5                | 1234.5
    fr-FR | number     | 1 234,5                | 1234.5
    fr-FR | number     | 1\u202F234,5           | 1234.5
    tr-TR | number     | -1.234,5               | -1234.5
    ar-EG | number     | ١٬٢٣٤٫٥                | 1234.5
    ar-EG | number     | 1,234.5                | 1234.5
    ja-JP | number     | －１，２３４．５       | -1234.5
    ja-JP | money      | ¥1,200                 | 1200
    en-US | money      | $1,234.50              | 1234.50
    en-US | money      | -12                    | -12
    de-DE | money      | 12,50€                 | 12.50
    en-US | share      | 12.5 %                 | 0.125
    tr-TR | share      | %15                    | 0.15
    en-US | scientific | 1.25E3                 | 1250.0
    en-US | balance    | (1,200.00)             | -1200.00
    en-US | ownNumber  | #12                    | 12
    en-US | date       | 3/4/1985               | 1985-03-04
    en-GB | date       | 3/4/1985               | 1985-04-03
    en-US | date       | mar 4 1985             | 1985-03-04
    en-US | date       | March 4, 1985          | 1985-03-04
    en-US | date       | 1985-03-04             | 1985-03-04
    de-DE | date       | 4.3.1985               | 1985-03-04
    de-DE | date       | 04. 03. 1985           | 1985-03-04
    de-DE | date       | 4. März 1985           | 1985-03-04
    tr-TR | date       | 4 NİSAN 1985           | 1985-04-04
    ar-EG | date       | ٤/٣/١٩٨٥               | 1985-03-04
    ja-JP | date       | １９８５／３／４       | 1985-03-04
    en-US | time       | 2:30pm                 | 14:30
    en-US | time       | 12:05 AM               | 00:05
    en-US | time       | 14:30:15               | 14:30:15
    de-DE | time       | 9:05                   | 09:05
    en-US | moment     | 12/31/2025 2:30 PM     | 2025-12-31T14:30
    en-US | moment     | 12/31/2025 14:30       | 2025-12-31T14:30
    de-DE | moment     | 31.12.2025 14:30       | 2025-12-31T14:30
    de-DE | moment     | 31.12.2025,  14:30:15  | 2025-12-31T14:30:15
    de-DE | moment     | 2025-12-31 14:30       | 2025-12-31T14:30
    en-US | dotted     | 4.3.25                 | 2025-03-04
    en-US | dotted     | 04.03.1985             | 1985-03-04
    en-US | dotted     | 04031985               | 1985-03-04
    en-US | expiry     | 7/29                   | 2029-07
    en-US | ownMonth   | 2025M07                | 2025-07
    """)
    void isReadAsItWasMeant(String locale, String field, String typed, String value) {
        Document page = form.post(Submission.of(field, typed), Locale.forLanguageTag(locale));

        assertThat(summary(page)).isEmpty();
        assertThat(form.result().getRawFieldValue(field)).hasToString(value);
        assertThat(shown(page, field)).isEqualTo(typed);
    }

    @ParameterizedTest(name = "{0} {1}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
    de-DE | number     | 1.5              | Geben Sie eine Zahl wie 1234,56 ein.
    de-DE | number     | 1,234.5          | Geben Sie eine Zahl wie 1234,56 ein.
    de-DE | number     | 0.125            | Geben Sie eine Zahl wie 1234,56 ein.
    fr-FR | number     | 1.500            | Saisissez un nombre, comme 1234,56.
    en-US | number     | 1,5              | Enter a number, such as 1234.56.
    en-US | number     | 12,34            | Enter a number, such as 1234.56.
    en-US | number     | 1 2              | Enter a number, such as 1234.56.
    en-US | number     | 12abc            | Enter a number, such as 1234.56.
    en-US | number     | 10²              | Enter a number, such as 1234.56.
    en-US | number     | 5-               | Enter a number, such as 1234.56.
    en-US | number     | --5              | Enter a number, such as 1234.56.
    en-US | number     | NaN              | Enter a number, such as 1234.56.
    en-US | whole      | 1.5              | Enter a whole number.
    en-US | whole      | 0x10             | Enter a whole number, such as 1234.
    en-US | whole      | 3,000,000,000    | Enter a number with fewer digits.
    en-US | money      | €12              | Enter a number, such as $1,234.56.
    de-DE | money      | 1.5              | Geben Sie eine Zahl wie 1.234,56 € ein.
    en-US | share      | 0.15             | Enter a number, such as 25%.
    en-US | scientific | 1.00E999999999   | Enter a number with fewer digits.
    en-US | ownNumber  | twelve           | Enter a whole number, such as #1234.
    en-US | date       | 3/4/85           | Enter a date, such as 12/31/2025.
    en-US | date       | 31/12/2025       | Enter a date, such as 12/31/2025.
    en-US | date       | 2/30/2025        | Enter a date, such as 12/31/2025.
    en-US | date       | 4.3.1985         | Enter a date, such as 12/31/2025.
    en-US | date       | 1/1/0000         | Enter a date, such as 12/31/2025.
    en-US | date       | 45000            | Enter a date, such as 12/31/2025.
    de-DE | date       | 3/4/1985         | Geben Sie ein Datum wie 31.12.2025 ein.
    es-ES | date       | 29/2/2025        | Introduzca una fecha, como 31/12/2025.
    en-US | time       | 2:30             | Enter a time, such as 2:30 PM.
    en-US | time       | 14:30 AM         | Enter a time, such as 2:30 PM.
    en-US | moment     | 12/31/2025       | Enter a date and time, such as 12/31/2025, 2:30 PM.
    en-US | moment     | 12/31/2025 2:30  | Enter a date and time, such as 12/31/2025, 2:30 PM.
    en-US | dotted     | 04.03.85         | Write the year with four digits.
    en-US | day        | tomorrow         | Enter a date, such as 31/12/2025.
    en-US | ownMonth   | July             | Enter a month, such as 2025M12.
    """)
    void isRefusedWithTheFormThatIsExpected(String locale, String field, String typed, String message) {
        Document page = form.post(Submission.of(field, typed), Locale.forLanguageTag(locale));

        assertThat(form.result().getRawFieldValue(field)).isNull();
        assertThat(form.result().getFieldError(field).getDefaultMessage().replaceAll("\\h", " "))
                .isEqualTo(message);
        assertThat(shown(page, field)).isEqualTo(typed);
    }

    @Test
    void whatAnyLocaleShowsCanBeTypedBackIn() {
        LocalDateTime at = LocalDateTime.of(1985, 3, 4, 17, 6);
        Map<String, Object> values = Map.of(
                "number",
                new BigDecimal("-1234567.5"),
                "money",
                new BigDecimal("-1234567"),
                "share",
                new BigDecimal("-0.25"),
                "date",
                at.toLocalDate(),
                "time",
                at.toLocalTime(),
                "moment",
                at);
        Map<String, FieldSchema> fields =
                APP.bean(FormSchemas.class).of(Typed.class).root().fields();
        List<String> failures = new ArrayList<>();

        for (Locale locale : Locale.getAvailableLocales()) {
            LocaleAndZone region = new LocaleAndZone(locale, ZoneOffset.UTC);
            values.forEach((name, value) -> {
                Codec codec = fields.get(name).codec();
                String text = codec.print(value, region);
                try {
                    Object read = codec.read(text, region);
                    if (read instanceof BigDecimal number
                            ? number.compareTo((BigDecimal) value) != 0
                            : !value.equals(read)) {
                        failures.add(locale + " misread " + text + " as " + read);
                    }
                } catch (InvalidTextException refusal) {
                    failures.add(locale + " refused " + text);
                }
            });
        }

        assertThat(failures).isEmpty();
    }
}
