package io.crispyforms.demo.upload;

import io.crispyforms.form.CrispyFile;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@CrispyForm(submit = "{attachment.submit}")
public record Attachment(
        @NotBlank String title,

        @NotNull @CrispyFile(accept = "image/*", maxSize = "5MB") @Nullable
        FormFile cover,

        @Size(max = 3)
        @CrispyFile(
                accept = {".pdf", ".txt"},
                maxSize = "1MB")
        List<FormFile> papers) {}
