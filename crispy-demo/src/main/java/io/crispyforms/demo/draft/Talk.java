package io.crispyforms.demo.draft;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

@CrispyForm(rows = "title, minutes", action = "/draft", submit = "{talk.review}")
public record Talk(
        @NotBlank(groups = Complete.class) @Size(max = 80) String title,

        @NotNull(groups = Complete.class) @Min(5) @Max(60) Integer minutes,

        @NotBlank(groups = Complete.class) @CrispyField(widget = Widget.TEXTAREA)
        String summary) {

    /** What a draft may lack, but a finished talk may not. */
    public interface Complete {}
}
