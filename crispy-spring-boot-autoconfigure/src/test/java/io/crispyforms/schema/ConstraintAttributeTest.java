package io.crispyforms.schema;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.TestApp;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.validator.constraints.CompositionType;
import org.hibernate.validator.constraints.ConstraintComposition;
import org.hibernate.validator.constraints.Length;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintAttributeTest {

    private static final List<String> CHECKED =
            List.of("required", "minlength", "maxlength", "min", "max", "step", "pattern");

    private final TestApp app = TestApp.shared();

    @NotBlank
    @Size(min = 5, max = 5)
    @Pattern(regexp = "\\d+")
    @Constraint(validatedBy = {})
    @Retention(RetentionPolicy.RUNTIME)
    @interface Zip {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @ConstraintComposition(CompositionType.OR)
    @Size(max = 2)
    @Pattern(regexp = "\\d+")
    @Constraint(validatedBy = {})
    @Retention(RetentionPolicy.RUNTIME)
    @interface ShortOrDigits {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @lombok.Data
    static class Constrained {
        @NotNull
        String notNull;

        @NotEmpty
        String notEmpty;

        @Size(min = 2, max = 8)
        String sized;

        @Size(max = 9)
        @Length(min = 3, max = 20)
        String twice;

        @Zip
        String zip;

        @ShortOrDigits
        String either;

        @Min(1)
        @Max(9)
        Integer bounded;

        @Positive
        Integer positive;

        @Negative
        Long negative;

        @Positive
        BigDecimal aboveZero;

        @DecimalMin("0.5")
        @DecimalMax(value = "7", inclusive = false)
        Integer rounded;

        @Digits(integer = 3, fraction = 2)
        BigDecimal money;

        @DecimalMin(value = "0.005")
        @Digits(integer = 2, fraction = 2)
        BigDecimal offStep;

        @Positive
        @Digits(integer = 1, fraction = 1)
        BigDecimal tenth;

        int primitive;

        @NotNull
        boolean optionalBox;

        @AssertTrue
        boolean terms;

        @NotNull
        @CrispyField(widget = Widget.CHECKBOX)
        Boolean boxed;

        @NotNull
        Set<DayOfWeek> mayBeEmpty;

        @Size(min = 1, max = 3)
        Set<DayOfWeek> some;

        @Pattern(regexp = "[a-z-]+")
        String hyphen;

        @Pattern(regexp = "a", flags = Pattern.Flag.CASE_INSENSITIVE)
        String flagged;

        @Pattern(regexp = "(?i)a++")
        String untranslatable;

        @Pattern(regexp = ".*a.*")
        @Pattern(regexp = ".*b.*")
        String both;

        @Pattern(regexp = "a")
        @CrispyField(widget = Widget.TEXTAREA)
        String lines;

        @NotBlank
        @CrispyField(readOnly = true)
        String readOnly;
    }

    record Dates(
            @Past LocalDate born,
            @FutureOrPresent LocalDate due,
            @Future YearMonth expires,
            @Past LocalDateTime seen) {}

    interface Draft {}

    interface Complete extends Default {}

    @CrispyForm(groups = Draft.class)
    record Application(
            @NotBlank(groups = Draft.class) String title,
            @NotBlank String summary,
            @NotBlank(groups = Complete.class) String budget) {}

    record Address(
            @NotBlank @Size(max = 9) String city,
            @NotBlank(groups = Draft.class) String zip) {}

    record Nested(
            @NotNull @Valid Address home,
            @Valid Address work,
            Address unchecked,
            @NotNull @Valid @ConvertGroup(to = Draft.class) Address converted) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            notNull | required=
            notEmpty | required=
            sized | minlength=2 maxlength=8
            twice | minlength=3 maxlength=9
            zip | required= minlength=5 maxlength=5 pattern=\\d+
            either | ''
            bounded | min=1 max=9 step=1
            positive | min=1 step=1
            negative | max=-1 step=1
            aboveZero | min=0 step=any
            rounded | min=1 max=6 step=1
            money | min=-999.99 max=999.99 step=0.01
            offStep | min=0.01 max=99.99 step=0.01
            tenth | min=0.1 max=9.9 step=0.1
            primitive | required= step=1
            optionalBox | ''
            terms | required=
            boxed | ''
            mayBeEmpty | ''
            some | required=
            hyphen | pattern=[a-z\\-]+
            flagged | ''
            untranslatable | ''
            both | pattern=(?=(?:.*a.*)$)(?:.*b.*)
            lines | ''
            readOnly | ''
            """)
    void aConstraintBecomesAttributes(String name, String expected) {
        assertThat(attributes(app.render(new Constrained()), name)).isEqualTo(expected);
    }

    @Test
    void pastAndFutureBoundDates() {
        LocalDate today = LocalDate.now();
        Document page = app.render(new Dates(null, null, null, null));
        Assumptions.assumeTrue(today.equals(LocalDate.now()), "The day changed during the test.");

        assertThat(attributes(page, "born")).isEqualTo("max=" + today.minusDays(1));
        assertThat(attributes(page, "due")).isEqualTo("min=" + today);
        assertThat(attributes(page, "expires"))
                .isEqualTo("min=" + YearMonth.from(today).plusMonths(1));
        assertThat(attributes(page, "seen")).isEqualTo("max=" + today.plusDays(1) + "T00:00");
    }

    @Test
    void onlyTheActiveGroupsCount() {
        Application form = new Application(null, null, null);

        assertThat(app.render(form).select("[required]").eachAttr("name")).containsExactly("title");
        assertThat(app.render(form, FormHelper.create().groups(Complete.class))
                        .select("[required]")
                        .eachAttr("name"))
                .containsExactly("summary", "budget");
    }

    @Test
    void aNestedObjectHasAttributesOnlyAsFarAsTheServerChecksIt() {
        Document page = app.render(new Nested(null, null, null, null));

        assertThat(attributes(page, "home_city")).isEqualTo("required= maxlength=9");
        assertThat(attributes(page, "work_city"))
                .as("the whole address may stay blank")
                .isEqualTo("maxlength=9");
        assertThat(attributes(page, "unchecked_city")).isEmpty();
        assertThat(attributes(page, "converted_city")).isEmpty();
        assertThat(attributes(page, "converted_zip")).isEqualTo("required=");
    }

    private static String attributes(Document page, String name) {
        Element control = page.expectFirst("#form_" + name);
        return CHECKED.stream()
                .filter(control::hasAttr)
                .map(attribute -> attribute + "=" + control.attr(attribute))
                .collect(Collectors.joining(" "));
    }
}
