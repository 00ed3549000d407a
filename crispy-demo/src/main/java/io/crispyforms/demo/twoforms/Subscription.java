package io.crispyforms.demo.twoforms;

import io.crispyforms.form.CrispyForm;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;

@CrispyForm(action = "/two-forms?form=subscription", submit = "{subscription.submit}")
public record Subscription(@NotBlank @Email String email, boolean weekly) {}
