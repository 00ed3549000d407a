package io.crispyforms.demo.async;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormHelperProvider;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

@CrispyForm(rows = "username, email")
public record Account(
        @NotBlank @Size(max = 20) @CrispyField(help = "{account.username.help}")
        String username,

        @NotBlank @Email String email)
        implements FormHelperProvider {

    @Override
    public FormHelper helper(FormHelper defaults) {
        return defaults.async();
    }
}
