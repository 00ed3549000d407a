package io.crispyforms.demo.custompack;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;

@CrispyForm(submit = "{guest.submit}")
public record Guest(
        @NotBlank String name,
        @Email @CrispyField(help = "{guest.email.help}") String email,
        boolean vegetarian) {}
