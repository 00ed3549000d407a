package io.crispyforms.wording;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hibernate.validator.constraints.CodePointLength;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.hibernate.validator.constraints.Range;
import org.hibernate.validator.constraints.URL;
import org.hibernate.validator.constraints.UniqueElements;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.multipart.MultipartFile;

/** What a visitor reads when a constraint fails. */
class ConstraintWordingTest {
    enum Plan {
        FREE,
        TEAM,
        LARGE
    }

    @CrispyForm
    record Required(
            @NotBlank String name,
            @NotNull Plan plan,
            @NotEmpty Set<Plan> plans,
            @AssertTrue boolean terms,
            @NotNull MultipartFile photo,
            @NotEmpty List<String> tags,
            @CrispyField(required = true) Plan other) {}

    @CrispyForm
    record Limited(
            @Size(min = 8) String password,
            @Size(max = 1) String initial,
            @CodePointLength(min = 22, max = 22) String code,
            @Size(max = 2) Set<Plan> plans,
            @Size(max = 1) @UniqueElements List<String> tags,
            @Min(1000) Integer count,
            @Min(1900) Integer year,
            @DecimalMax(value = "1234.5", inclusive = false) BigDecimal price,

            @DecimalMax("0.5") @NumberFormat(style = NumberFormat.Style.PERCENT)
            BigDecimal share,

            @Positive Double weight,
            @Range(min = 1, max = 5) Integer stars,
            @Digits(integer = 3, fraction = 2) BigDecimal fee,
            @Pattern(regexp = "[A-Z]{2}\\$'") String state,
            @Email String email,
            @URL String site,
            @CreditCardNumber String card,
            @DurationMin(hours = 1) Duration length,
            @AssertFalse Boolean banned,
            @Null String trap,
            @Future Instant start,
            @Past LocalDate born) {}

    private final TestApp app = TestApp.shared();

    @Test
    void aMissingValueIsAskedForAsItsControlTakesIt() {
        Document page = app.mount(new FormEndpoint<Required>() {}).post("name", "");

        assertThat(page.select("[data-crispy-errors] li").eachText())
                .containsExactly(
                        "Name: Fill in this field.",
                        "Plan: Choose an option.",
                        "Plans: Choose at least one option.",
                        "Terms: Tick this box to continue.",
                        "Photo: Choose a file.",
                        "Tags: Fill in at least 1 row.",
                        "Other: Choose an option.");
    }

    @ParameterizedTest(name = "{0} {1}={2}")
    @CsvSource(delimiter = '|', textBlock = """
            en | password | short            | Use at least 8 characters.
            en | initial  | ab               | Use at most 1 character.
            en | plans    | FREE+TEAM+LARGE  | Choose at most 2.
            en | tags     | a+a              | Remove the repeated entries. Use at most 1 row.
            en | count    | 5                | Enter 1,000 or more.
            en | year     | 5                | Enter 1900 or more.
            en | share    | 60%              | Enter 50% or less.
            en | weight   | 0                | Enter more than 0.
            en | stars    | 6                | Enter 5 or less.
            en | fee      | 1.234            | Use at most 2 decimal places.
            en | fee      | 1234             | Enter less than 1,000.
            en | state    | x                | Use the format that this field asks for.
            en | email    | x                | Enter an email address such as name@example.com.
            en | site     | x                | Enter a full web address, such as https://example.com.
            en | card     | 1234             | Check this number for typing mistakes.
            en | length   | PT1M             | Enter PT1H or more.
            en | banned   | true             | Choose “No” to continue.
            en | trap     | x                | Leave this field empty.
            en | start    | 2001-01-01T00:00 | Enter a time in the future.
            de | price    | 2000             | Geben Sie weniger als 1.234,5 ein.
            pl | code     | x                | Wpisz dokładnie 22 znaki.
            pl | password | x                | Wpisz co najmniej 8 znaków.
            ru | initial  | ab               | Введите максимум 1 символ.
            ar | initial  | ab               | استخدم حرفًا واحدًا على الأكثر.
            cs | password | x                | Use at least 8 characters.
            """)
    void aLimitSaysWhatToDo(String language, String field, String values, String sentence) {
        Document page = app.mount(new FormEndpoint<Limited>() {})
                .post(Submission.of().set(field, values.split("\\+")), Locale.forLanguageTag(language));

        assertThat(page.select("#form_" + field + "-errors > div").text()).isEqualTo(sentence);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "de", "es", "fr", "it", "pt", "pt-BR", "nl", "sv", "pl", "ru", "uk", "tr", "ar", "ja", "zh", "zh-TW",
                "ko", "da", "fa"
            })
    void noLanguageShowsTheValidatorsOwnWords(String language) {
        FormEndpoint<Limited> form = app.mount(new FormEndpoint<Limited>() {});

        Document page = form.post(
                Submission.of(
                        "password",
                        "x",
                        "code",
                        "x",
                        "count",
                        "1",
                        "price",
                        "9999",
                        "weight",
                        "0",
                        "stars",
                        "9",
                        "fee",
                        "0.123",
                        "state",
                        "x",
                        "email",
                        "x",
                        "site",
                        "x",
                        "card",
                        "1",
                        "length",
                        "PT1S",
                        "banned",
                        "true",
                        "trap",
                        "x",
                        "born",
                        "2999-01-01"),
                Locale.forLanguageTag(language));

        assertThat(form.result().getFieldErrors())
                .hasSize(15)
                .allSatisfy(error -> assertThat(page.select("#form_" + error.getField() + "-errors")
                                .text())
                        .isNotEmpty()
                        .isNotEqualTo(error.getDefaultMessage()));
    }

    @Test
    void aDateIsInTheVisitorsFormatAndTheResultKeepsItsOwnWords() {
        FormEndpoint<Limited> form = app.mount(new FormEndpoint<Limited>() {});

        Document page = form.post(Submission.of("born", "2999-01-01"), Locale.GERMANY);

        assertThat(page.select("#form_born-errors").text()).matches(".*vor dem \\d\\d\\.\\d\\d\\.\\d{4}.*");
        assertThat(form.result().getFieldError("born").getCode()).isEqualTo("Past");
        assertThat(form.result().getFieldError("born").getDefaultMessage()).startsWith("muss ");
    }

    @CrispyForm
    record Own(
            @NotBlank(message = "must not be blank") String first,
            @NotNull String second,
            @Size(min = 3) String third,
            @Min(3) Integer fourth,

            @Size(max = 1, message = "{0}: ${validatedValue} is too long")
            String nick,

            String bio) {}

    static class Words {
        @Bean
        MessageSource messageSource() {
            StaticMessageSource messages = new StaticMessageSource();
            messages.addMessages(
                    Map.of(
                            "NotNull.second",
                            "Second is needed.",
                            "crispy.constraint.min",
                            "At least {0}!",
                            "form.bio.help",
                            "A few lines.",
                            "bio.placeholder",
                            "I am…"),
                    Locale.ENGLISH);
            return messages;
        }

        @Bean
        static LocalValidatorFactoryBean validator() {
            StaticMessageSource messages = new StaticMessageSource();
            messages.addMessage(
                    "jakarta.validation.constraints.Size.message",
                    Locale.ENGLISH,
                    "size must be between {min} and {max} letters");
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setValidationMessageSource(messages);
            return validator;
        }
    }

    @Test
    void theApplicationsWordsWinAndTypedTextIsNoPattern() {
        try (TestApp own = TestApp.start(Words.class)) {
            FormEndpoint<Own> form = own.mount(new FormEndpoint<Own>() {})
                    .afterBinding(errors -> errors.rejectValue(
                            "bio", "taken", new Object[] {7}, errors.getFieldValue("bio") + " has {0} words"));

            Document page = form.post("third", "x", "fourth", "1", "nick", "it's {1}", "bio", "'{0}'");

            assertThat(page.select("[data-crispy-errors] li").eachText())
                    .containsExactly(
                            "First: must not be blank",
                            "Second is needed.",
                            "Third: size must be between 3 and 2147483647 letters",
                            "Fourth: At least 3!",
                            "nick: it's {1} is too long",
                            "Bio: '{0}' has 7 words");
            assertThat(page.select("#form_bio-help").text()).isEqualTo("A few lines.");
            assertThat(page.select("[name=bio]").attr("placeholder")).isEqualTo("I am…");
        }
    }

    @Test
    void onePropertyBringsBackTheValidatorsWording() {
        try (TestApp own = TestApp.start("crispy.validator-messages=true")) {
            assertThat(own.mount(new FormEndpoint<Required>() {})
                            .post("name", "")
                            .select("#form_plan-errors")
                            .text())
                    .isEqualTo("must not be null");
        }
    }
}
