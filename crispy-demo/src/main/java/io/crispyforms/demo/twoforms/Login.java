package io.crispyforms.demo.twoforms;

import io.crispyforms.form.CrispyForm;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

@CrispyForm(action = "/two-forms?form=login", submit = "{login.submit}")
public record Login(
        @NotBlank @Email String email,
        @NotBlank @Size(min = 8) String password) {}
