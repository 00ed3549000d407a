package com.acme;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

@CrispyForm(rows = {"firstName, lastName", "email"})
public record Signup(
        @NotBlank @Size(max = 80) String firstName,
        @NotBlank @Size(max = 80) String lastName,

        @NotBlank @Email @CrispyField(help = "We send one confirmation.")
        String email,

        @NotNull Plan plan,
        @AssertTrue boolean terms) {}
