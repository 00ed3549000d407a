package io.crispyforms.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Range;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.validation.FieldError;
import org.springframework.validation.Validator;

/** The annotation on a class that an application already has. */
class AdoptingTest {
    private final TestApp app = TestApp.shared();

    @CrispyForm(blankAsNull = false)
    record Payment(
            @CreditCardNumber String card,
            @Pattern(regexp = "\\d{3}") String cvv) {}

    @Test
    void blankTextCanStayEmptySoThatAPatternRefusesIt() {
        FormEndpoint<Payment> form = app.mount(new FormEndpoint<Payment>() {});

        form.post(Submission.of(form.get()));

        assertThat(form.bound()).isEqualTo(new Payment("", ""));
        assertThat(form.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactlyInAnyOrder("card", "cvv");
    }

    @CrispyForm
    record Pet(@CrispyField(required = true) String name, String breed) {}

    @Test
    void aFieldCanBeRequiredWithoutBeanValidation() {
        FormEndpoint<Pet> form = app.mount(new FormEndpoint<Pet>() {});
        assertThat(form.get().select("[required]").eachAttr("name")).containsExactly("name");

        assertThat(form.post("name", " ", "breed", "")
                        .select("#form_name-errors")
                        .text())
                .isEqualTo("Fill in this field.");
        form.post("breed", "Collie");
        assertThat(form.result().getFieldError("name").getCode()).isEqualTo("required");
        form.post("name", "Rex");
        assertThat(form.result().hasErrors()).isFalse();
    }

    @Test
    void aValidatorThatFailsOnNullNamesTheCauseAndTheSwitch() {
        FormEndpoint<Pet> form = app.mount(new FormEndpoint<Pet>() {})
                .initBinder(binder -> binder.addValidators(Validator.forInstanceOf(Pet.class, (pet, errors) -> {
                    if (pet.breed().length() > 20) {
                        errors.rejectValue("breed", "long");
                    }
                })));

        assertThatThrownBy(() -> form.post("name", "Rex", "breed", ""))
                .hasMessageContaining("binds blank text as null, here in 'breed'")
                .hasMessageContaining("@CrispyForm(blankAsNull = false)")
                .hasRootCauseInstanceOf(NullPointerException.class);
    }

    record Visit(@NotNull LocalDate day) {}

    @CrispyForm
    record Owner(
            @NotBlank @Size(min = 2) String lastName,
            @Email String email,
            @Min(18) @Max(99) Range<Integer> age,
            @CrispyField(required = true) String city,
            @NotEmpty List<@Valid Visit> visits) {}

    private static final Owner OWNER = new Owner(null, null, null, null, List.of(new Visit(LocalDate.EPOCH)));
    private static final String DEMANDS =
            "[required], [aria-required], [minlength], [min], [type=email], .asteriskField";

    @Test
    void oneClassServesASearchWithoutItsConstraints() {
        Document page = app.page("""
                <crispy:form model="owner" action="/owners" method="get" submit="Find" constraints="false"/>
                """, Map.of("owner", OWNER));

        assertThat(page.select("form[method=get][action=/owners] [type=submit]").text())
                .isEqualTo("Find");
        assertThat(page.select(DEMANDS)).isEmpty();
        assertThat(page.text()).doesNotContain("*");
        assertThat(app.render(OWNER).text()).contains("*");
    }

    @Test
    void aFieldOrATableCanDoWithoutItsConstraints() {
        Document page = app.page(
                """
                <crispy:field model="owner" name="lastName" constraints="false"/>
                <crispy:formset model="owner" name="visits" helper="${helper}" constraints="false"/>
                <crispy:field model="owner" name="city"/>
                """,
                Map.of(
                        "owner",
                        OWNER,
                        "helper",
                        FormHelper.create().layout(Layouts.formset("visits").table())));

        assertThat(page.select("[required], [minlength]").eachAttr("name")).containsExactly("city");
        assertThat(page.select("th, legend").text()).doesNotContain("*");
    }
}
