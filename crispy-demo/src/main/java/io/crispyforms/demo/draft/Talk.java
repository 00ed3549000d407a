package io.crispyforms.demo.draft;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyFile;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import io.crispyforms.form.Step;
import io.crispyforms.form.Widget;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

@CrispyForm(
        review = true,
        submit = "{talk.send}",
        rows = {"speaker, email", "format", "title, minutes"},
        steps = {
            @Step(
                    title = "{talk.you}",
                    fields = {"speaker", "email", "format"}),
            @Step(title = "{talk.workshop}", fields = "seats", showWhen = "format=WORKSHOP"),
            @Step(
                    title = "{talk.content}",
                    fields = {"title", "minutes", "summary", "slides"})
        })
public record Talk(
        @NotBlank String speaker,
        @NotBlank @Email String email,
        @NotNull @CrispyField(widget = Widget.RADIO) Format format,
        @NotNull @Min(5) @Max(40) Integer seats,
        @NotBlank @Size(max = 80) String title,
        @NotNull @Min(5) @Max(180) Integer minutes,
        @NotBlank @CrispyField(widget = Widget.TEXTAREA) String summary,
        @CrispyFile(accept = ".pdf", maxSize = "5MB") FormFile slides) {

    /** A workshop has one more step. */
    public enum Format {
        TALK,
        WORKSHOP
    }
}
