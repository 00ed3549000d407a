package io.crispyforms.stored;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import java.math.BigDecimal;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Constraints and inputs that are rare, but must neither fail the page nor stop a right value. */
class ConstraintCornersTest {
    private final TestApp app = TestApp.shared();

    interface First {}

    interface Second {}

    @GroupSequence({First.class, Second.class})
    interface InOrder {}

    @CrispyForm
    record Numbers(
            @Digits(integer = Integer.MAX_VALUE, fraction = 2)
            BigDecimal amount,

            @CrispyField(widget = Widget.RANGE) int volume,
            Integer count) {}

    @Test
    void anyNumberOfDigitsGivesNoBounds() {
        Element amount = app.render(new Numbers(null, 0, null)).selectFirst("[name=amount]");

        assertThat(amount.attributes().dataset()).isEmpty();
        assertThat(List.of(amount.attr("min"), amount.attr("max"), amount.attr("step")))
                .containsExactly("", "", "0.01");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "", "x", "1e999"})
    void aSliderThatPostsNoNumberGetsAFieldError(String text) {
        FormEndpoint<Numbers> form = app.mount(new FormEndpoint<Numbers>() {});

        Document answer = form.post("volume", text);

        assertThat(answer.select("[name=volume]").attr("aria-invalid")).isEqualTo("true");
    }

    @Test
    void aRefusedFractionDoesNotMakeTheBrowserRefuseWholeNumbers() {
        FormEndpoint<Numbers> form = app.mount(new FormEndpoint<Numbers>() {});

        Element count = form.post("count", "1.5").selectFirst("[name=count]");

        assertThat(count.val()).isEqualTo("1.5");
        assertThat(count.attr("step")).isEqualTo("any");
    }

    @CrispyForm(groups = InOrder.class)
    record Staged(
            @NotBlank(groups = First.class) @Size(max = 5, groups = Second.class)
            String code) {}

    @Test
    void aGroupSequenceGivesTheAttributesOfAllItsGroups() {
        assertThat(app.render(new Staged(null)).select("[name=code][required][maxlength=5]"))
                .hasSize(1);
    }

    record Street(
            @NotBlank(groups = First.class) String name,
            @NotBlank String number) {}

    @CrispyForm
    record Parcel(
            String code,
            @Valid @ConvertGroup(to = First.class) Street street,
            Integer kilos) {
        Parcel {
            if (kilos == null) {
                throw new IllegalArgumentException("Weigh it first.");
            }
        }
    }

    @Test
    void aConvertedGroupIsCheckedThoughTheOuterConstructorThrows() {
        FormEndpoint<Parcel> form = app.mount(new FormEndpoint<Parcel>() {});

        form.post("code", "P", "street.name", "", "street.number", "", "_keep:street", "on");

        assertThat(form.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactly("street.name");
    }

    @CrispyForm
    public record Comment(@NotBlank String text) {}

    @Controller
    public static class Comments {
        @GetMapping("/posts/{id}")
        String show(@PathVariable @Min(1) long id, @Valid Comment comment, BindingResult errors) {
            return "comment";
        }
    }

    @Test
    void methodValidationShowsNoErrorsOnAFirstGet() {
        try (TestApp own = TestApp.start(Comments.class)) {
            own.template("comment", "<crispy:form model=\"comment\"/>");

            assertThat(own.parse(MockMvcRequestBuilders.get("/posts/1")).select("[aria-invalid]"))
                    .isEmpty();
            assertThat(own.parse(MockMvcRequestBuilders.get("/posts/1?text=")).select("[aria-invalid]"))
                    .hasSize(1);
        }
    }
}
