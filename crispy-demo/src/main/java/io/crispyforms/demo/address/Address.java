package io.crispyforms.demo.address;

import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

@CrispyForm(
        live = true,
        rows = {"street", "country, city", "contact, phone"})
public record Address(
        @NotBlank @Size(max = 80) String street,

        @NotNull @CrispyChoices(values = {"DE", "JP", "KE", "PT"})
        String country,

        @NotNull @CrispyField(choices = Cities.class) String city,
        @NotNull @CrispyField(blankOption = false) Contact contact,

        @NotBlank
        @Pattern(regexp = "\\+?[0-9 ]{6,20}", message = "{address.phone.format}")
        @CrispyField(showWhen = "contact=PHONE")
        String phone,

        boolean gift,

        @NotBlank @CrispyField(showWhen = "gift", widget = Widget.TEXTAREA)
        String greeting) {

    /** How the courier gets in touch. */
    public enum Contact {
        DOORBELL,
        PHONE
    }
}
