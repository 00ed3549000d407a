package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.*;
import static org.assertj.core.api.Assertions.*;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.*;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Range;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.propertyeditors.CustomNumberEditor;
import org.springframework.web.multipart.MultipartFile;

/** Whatever a request holds, it is answered with the form. */
class MalformedRequestTest {

    private static final List<String> PREFIXES =
            List.of("", "", "", "", "", "_", "!", "_exact:", "_exact:", "_keep:", "_rows:", "_remove:");
    private static final List<String> SUFFIXES = List.of(
            "[",
            "]",
            "[]",
            "[0]",
            "[-1]",
            "[256]",
            "[2147483648]",
            "[99999999999999999999]",
            "['a']",
            "[0][0]",
            ".",
            "..",
            ".class",
            ".x".repeat(40),
            "[٣]");
    private static final List<String> VALUES = List.of(
            "",
            " ",
            "|",
            "x",
            "on",
            "moved",
            "true",
            "0",
            "-1",
            "-0",
            "1.5",
            "1,5",
            "1,0,9",
            ".",
            "-",
            "1e999",
            "1e-999",
            "1e999999999",
            "9".repeat(999),
            "9".repeat(5000),
            "NaN",
            "-Infinity",
            "%",
            "5%",
            "(",
            "{0",
            "'",
            "\0",
            "\uD800",
            "\u200F",
            "<script>",
            "SMALL",
            "1",
            "#ZZZZZZ",
            "0000-01-01",
            "275760-09-14",
            "2025-02-30",
            "+999999999-12-31",
            "999999-12",
            "24:00",
            "23:59:60",
            "0001-01-01T00:00",
            "275759-12-31T23:59",
            "+999999999-12-31T23:59:59",
            "-999999999-01-01T00:00+18:00",
            "+999999999-12-31T23:59-18:00[-18:00]",
            "+1000000000-12-31T23:59:59Z",
            "-1000000000-01-01T00:00:00Z",
            "+292278994-08-17T07:12:55Z",
            "1/1/+999999999",
            "PT9999999999999999999H",
            "00:00+18:00");

    @CrispyForm
    record Bounded(
            @Digits(integer = 5, fraction = 2) @Max(9) BigDecimal price,
            @Positive BigInteger count,
            @Digits(integer = 3, fraction = 1) Double weight,
            @Past Instant seen,
            @Future Date due,
            @PastOrPresent ZonedDateTime zoned,
            @Min(0) @Max(9) Range<Integer> range,
            Range<LocalDate> days,
            @Valid Set<RecordsTest.Stay> stays,
            MultipartFile file) {}

    static Stream<FormEndpoint<?>> forms() {
        return Stream.of(
                APP.mount(new FormEndpoint<EveryType.AsRecord>() {}),
                APP.mount(new FormEndpoint<EveryType.AsBean>() {})
                        .preload(() -> RandomForms.of(EveryType.AsBean.class, 1)),
                APP.mount(new FormEndpoint<EveryType.NestedInRecord>() {})
                        .preload(() -> RandomForms.of(EveryType.NestedInRecord.class, 1)),
                APP.mount(new FormEndpoint<EveryType.NestedInBean>() {}),
                APP.mount(new FormEndpoint<RecordsTest.Booking>() {}),
                APP.mount(new FormEndpoint<RecordsTest.BookingBean>() {}),
                APP.mount(new FormEndpoint<OnlyFieldsBindTest.Account>() {}),
                APP.mount(new FormEndpoint<Bounded>() {}));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void randomParametersAreAnsweredWithTheForm(FormEndpoint<?> form) {
        List<String> names = names(form);
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Submission submission = Submission.of();
            for (int i = random.nextInt(40); i >= 0; i--) {
                String name = pick(names, random);
                name = random.nextInt(6) == 0 ? name.substring(0, Math.max(1, name.lastIndexOf('.'))) : name;
                name = pick(PREFIXES, random) + name + (random.nextInt(6) == 0 ? pick(SUFFIXES, random) : "");
                submission.parameters().add(name, pick(VALUES, random));
            }

            assertAnswered(form, submission, "seed " + seed);
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyOddValueIsAnsweredInEveryControlAndAsItsExactValue(FormEndpoint<?> form) {
        List<String> names = names(form);
        for (String value : VALUES) {
            Submission plain = Submission.of();
            Submission exact = Submission.of();
            names.forEach(name -> plain.set(name, value));
            names.forEach(name -> exact.set(name, "").set("_exact:" + name, value + "|"));

            assertAnswered(form, plain, value);
            assertAnswered(form, exact, "exact " + value);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*",
                "x-private",
                "und",
                "ja-JP-u-ca-japanese",
                "th-TH-u-ca-buddhist-nu-thai",
                "en-u-cu-zzz-nu-zzzz",
                "en-US-u-rg-zzzzzz"
            })
    void anyLanguageHeaderIsAnswered(String language) {
        FormEndpoint<EveryType.AsRecord> form = APP.mount(new FormEndpoint<EveryType.AsRecord>() {});

        Document page = form.post(
                Submission.of("money", "x", "typedInstant", "x", "styled", "x"), Locale.forLanguageTag(language));

        assertThat(summary(page)).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"price", "huge", "weight", "typedPrice", "money", "hiddenNumber"})
    void aHugeNumberIsRefusedUnread(String name) {
        FormEndpoint<EveryType.AsRecord> form = APP.mount(new FormEndpoint<EveryType.AsRecord>() {});

        for (String huge : List.of("1e999999999", "9".repeat(1_000_000))) {
            form.post(name, huge);

            assertThat(form.result().getFieldError(name).getDefaultMessage())
                    .isEqualTo("Enter a number with fewer digits.");
        }
    }

    @Test
    void aHugeNumberDoesNotReachAnEditor() {
        FormEndpoint<Bounded> form = APP.mount(new FormEndpoint<Bounded>() {})
                .initBinder(binder ->
                        binder.registerCustomEditor(BigDecimal.class, new CustomNumberEditor(BigDecimal.class, true)));

        assertThat(summary(form.post("price", "1e999999999")))
                .containsExactly("Price: Enter a number with fewer digits.");
    }

    @Test
    void aPathOfMoreThan32StepsIsRefused() {
        FormEndpoint<RecordsTest.Booking> form = APP.mount(new FormEndpoint<RecordsTest.Booking>() {});

        assertThat(summary(form.post("name", "Ada", "stay" + ".x".repeat(31), "1")))
                .isEmpty();
        assertThat(summary(form.post("name", "Ada", "stay" + ".x".repeat(32), "1")))
                .containsExactly("Part of the form could not be read. Check it and send it again.");
    }

    private static void assertAnswered(FormEndpoint<?> form, Submission submission, String what) {
        assertThatCode(() -> assertThat(APP.html(post(form.path())
                                .params(submission.parameters())
                                .cookie(region("en", "Pacific/Kiritimati"))))
                        .contains("</form>"))
                .as("%.60s", what)
                .doesNotThrowAnyException();
    }

    /** The names of all controls, those in the template of a new row too. */
    private static List<String> names(FormEndpoint<?> form) {
        return form.get().select("form [name]").eachAttr("name").stream()
                .filter(name -> !name.startsWith("_"))
                .map(name -> name.replaceAll("\\[\\D+?]", "[1]"))
                .distinct()
                .toList();
    }

    private static String pick(List<String> from, Random random) {
        return from.get(random.nextInt(from.size()));
    }
}
