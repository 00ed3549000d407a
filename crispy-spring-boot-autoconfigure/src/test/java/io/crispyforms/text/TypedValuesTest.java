package io.crispyforms.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.Messages;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import io.crispyforms.text.InvalidTextException.Reason;
import jakarta.validation.constraints.Email;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.validation.FieldError;

/** Each line of {@code typed-values.txt}, posted to a form. */
class TypedValuesTest {
    @CrispyForm
    record Typed(
            @CrispyField(widget = Widget.TEXT) LocalDate date,
            @CrispyField(widget = Widget.TEXT) LocalTime time,
            @CrispyField(widget = Widget.TEXT) LocalDateTime moment,
            @CrispyField(widget = Widget.TEXT) Instant instant,
            @CrispyField(widget = Widget.TEXT) YearMonth month,
            @CrispyField(widget = Widget.TEXT) Year year,
            @CrispyField(widget = Widget.TEXT) BigDecimal number,

            @NumberFormat(style = NumberFormat.Style.CURRENCY)
            BigDecimal money,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            BigDecimal share,

            @CrispyField(widget = Widget.TEXT) Long whole,
            @DateTimeFormat(pattern = "MM/yy") YearMonth expiry,
            String text,
            @Email String email,
            @CrispyField(widget = Widget.TEL) String phone,
            UUID id,
            URI link,
            String password) {}

    private static final FormEndpoint<Typed> FORM = TestApp.shared().mount(new FormEndpoint<Typed>() {});

    static Stream<Arguments> lines() throws IOException {
        return new ClassPathResource("typed-values.txt")
                .getContentAsString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arguments.of(Stream.of(line.split("\\|"))
                        .map(TypedValuesTest::unescaped)
                        .toArray()));
    }

    private static String unescaped(String text) {
        return Pattern.compile("\\\\u(\\p{XDigit}{4})")
                .matcher(text)
                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
    }

    @ParameterizedTest(name = "{0} {1}: {2}")
    @MethodSource("lines")
    void isReadRightOrRefusedForItsReason(String tag, String field, String typed, String expected) {
        Locale locale = Locale.forLanguageTag(tag);
        Document page = FORM.post(Submission.of(field, typed), locale);

        FieldError error = FORM.result().getFieldError(field);
        String shown = page.select("#form_" + field + "-errors").text().replaceAll("\\h", " ");
        String outcome = error == null
                ? String.valueOf(FORM.result().getRawFieldValue(field))
                : Stream.of(Reason.values())
                        .filter(reason -> shown.startsWith(
                                TestApp.shared().bean(Messages.class).get(reason.messageKey(), locale)))
                        .map(Reason::name)
                        .findFirst()
                        .orElse("REFUSED");
        assertThat(outcome).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "ja", "ar", "es-419", "tlh"})
    void aLocaleWithNoCountryShowsMoneyWithNoSign(String tag) {
        Document page = FORM.post(Submission.of("money", "x"), Locale.forLanguageTag(tag));

        assertThat(page.select("#form_money-errors").text()).isNotEmpty().doesNotContain("¤", "XXX");
    }
}
