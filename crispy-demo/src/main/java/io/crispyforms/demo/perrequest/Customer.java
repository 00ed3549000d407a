package io.crispyforms.demo.perrequest;

import io.crispyforms.form.CrispyForm;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;

@CrispyForm(rows = {"name, email", "company, taxNumber"})
public record Customer(@NotBlank String name, @Email String email, String company, String taxNumber) {}
