package io.crispyforms.demo.styles;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;

@CrispyForm
public record Contact(
        @NotBlank String name,
        @NotBlank @Email String email,

        @CrispyField(widget = Widget.TEXTAREA, help = "{contact.question.help}")
        String question,

        boolean copy) {}
