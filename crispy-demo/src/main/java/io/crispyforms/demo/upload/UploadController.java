package io.crispyforms.demo.upload;

import static io.crispyforms.layout.Layouts.message;

import io.crispyforms.form.FormFile;
import io.crispyforms.render.FlashMessages;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/upload")
class UploadController {

    @ModelAttribute
    Attachment attachment() {
        return new Attachment(
                "", FormFile.stored("icon.svg", "/icon.svg"), List.of(FormFile.stored("notes.txt", "/notes.txt")));
    }

    @GetMapping
    String show() {
        return "upload";
    }

    @PostMapping
    String save(@Valid Attachment attachment, BindingResult errors, RedirectAttributes redirect) throws IOException {
        if (errors.hasErrors()) {
            return "upload";
        }
        for (FormFile file : Stream.concat(Stream.ofNullable(attachment.cover()), attachment.papers().stream())
                .toList()) {
            MultipartFile upload = file.upload();
            if (upload != null) {
                FlashMessages.success(redirect, message("attachment.received", file.name(), keep(upload)));
            } else if (file.isRemoved()) {
                FlashMessages.success(redirect, message("attachment.removed", file.name()));
            }
        }
        return "redirect:/upload";
    }

    /** An application would copy the content to its own storage. */
    private static long keep(MultipartFile upload) throws IOException {
        try (InputStream content = upload.getInputStream()) {
            return content.transferTo(OutputStream.nullOutputStream());
        }
    }
}
