package io.crispyforms.benchmark;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import org.springframework.format.annotation.DateTimeFormat;

/** The forms that are measured. Each has an annotated subclass, so that both binders work on the same properties. */
public final class Forms {

    static final List<Choice> COUNTRIES = IntStream.range(0, 250)
            .mapToObj(i -> Choice.of("c" + i, "Country " + i))
            .toList();

    static final List<Choice> PLACES = IntStream.range(0, 2500)
            .mapToObj(i -> Choice.of("p" + i, "Place " + i))
            .toList();

    private Forms() {}

    @Getter
    @Setter
    public static class Text {
        @NotBlank
        @Size(max = 80)
        private String field1;

        @NotBlank
        @Size(max = 80)
        private String field2;

        @NotBlank
        @Size(max = 80)
        private String field3;

        @NotBlank
        @Size(max = 80)
        private String field4;

        @NotBlank
        @Size(max = 80)
        private String field5;

        @NotBlank
        @Size(max = 80)
        private String field6;

        @NotBlank
        @Size(max = 80)
        private String field7;

        @NotBlank
        @Size(max = 80)
        private String field8;

        @NotBlank
        @Size(max = 80)
        private String field9;

        @NotBlank
        @Size(max = 80)
        private String field10;

        @NotBlank
        @Size(max = 80)
        private String field11;

        @NotBlank
        @Size(max = 80)
        private String field12;

        @NotBlank
        @Size(max = 80)
        private String field13;

        @NotBlank
        @Size(max = 80)
        private String field14;

        @NotBlank
        @Size(max = 80)
        private String field15;

        @NotBlank
        @Size(max = 80)
        private String field16;

        @NotBlank
        @Size(max = 80)
        private String field17;

        @NotBlank
        @Size(max = 80)
        private String field18;

        @NotBlank
        @Size(max = 80)
        private String field19;

        @NotBlank
        @Size(max = 80)
        private String field20;
    }

    @Data
    public static class Wide {
        private @Valid Text part0 = new Text();
        private @Valid Text part1 = new Text();
        private @Valid Text part2 = new Text();
        private @Valid Text part3 = new Text();
        private @Valid Text part4 = new Text();
        private @Valid Text part5 = new Text();
        private @Valid Text part6 = new Text();
        private @Valid Text part7 = new Text();
        private @Valid Text part8 = new Text();
        private @Valid Text part9 = new Text();
    }

    @Data
    public static class LongSelect {
        @CrispyField(choices = Places.class)
        private String place;
    }

    public static class Places implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return PLACES;
        }
    }

    @CrispyForm
    public static class CrispyWide extends Wide {}

    @CrispyForm
    public static class CrispyLongSelect extends LongSelect {}

    @Data
    public static class Mixed {
        @NotBlank
        private String name;

        @Email
        private String email;

        @Min(18)
        private Integer age;

        @Positive
        private BigDecimal salary;

        @DateTimeFormat(iso = DateTimeFormat.ISO.DATE)
        private LocalDate born;

        @NotNull
        private DayOfWeek day;

        @CrispyField(widget = Widget.TEXTAREA)
        private String notes;

        private boolean news;

        @AssertTrue
        private boolean terms;
    }

    @Data
    public static class Select {
        @CrispyField(choices = Countries.class)
        private String country;
    }

    @Getter
    @Setter
    public static class Line {
        @Size(max = 80)
        private String field1;

        @Size(max = 80)
        private String field2;

        @Size(max = 80)
        private String field3;

        @Size(max = 80)
        private String field4;

        @Size(max = 80)
        private String field5;

        @Size(max = 80)
        private String field6;

        @Size(max = 80)
        private String field7;

        @Size(max = 80)
        private String field8;

        @Size(max = 80)
        private String field9;

        @Size(max = 80)
        private String field10;

        @Size(max = 80)
        private String field11;

        @Size(max = 80)
        private String field12;
    }

    @Data
    public static class Rows {
        private List<@Valid Line> lines = new ArrayList<>();
    }

    public static class Countries implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return COUNTRIES;
        }
    }

    @CrispyForm
    public static class CrispyText extends Text {}

    @CrispyForm
    public static class CrispyMixed extends Mixed {}

    @CrispyForm
    public static class CrispySelect extends Select {}

    @CrispyForm
    public static class CrispyRows extends Rows {}
}
