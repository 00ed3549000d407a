package io.crispyforms.demo.upload;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import org.springframework.web.multipart.MultipartFile;

@CrispyForm(submit = "{attachment.submit}")
public record Attachment(
        @NotBlank String title,

        @NotNull @CrispyField(help = "{attachment.file.help}")
        MultipartFile file) {}
