package io.crispyforms.demo.override;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormHelperProvider;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;

@CrispyForm
public record Survey(
        @NotBlank @CrispyField(help = "{survey.role.help}") String role,

        @NotNull @Min(1) @CrispyField(help = "{survey.forms.help}")
        Integer forms)
        implements FormHelperProvider {

    @Override
    public FormHelper helper(FormHelper defaults) {
        return defaults.fieldTemplate("override-field");
    }
}
