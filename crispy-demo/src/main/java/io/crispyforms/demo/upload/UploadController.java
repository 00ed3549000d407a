package io.crispyforms.demo.upload;

import static io.crispyforms.layout.Layouts.message;

import io.crispyforms.render.FlashMessages;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/upload")
class UploadController {

    /** Far below the server's own limit, past which the request is dropped and no form can be shown again. */
    private static final DataSize LIMIT = DataSize.ofMegabytes(1);

    @GetMapping
    String show(Attachment attachment) {
        return "upload";
    }

    @PostMapping
    String save(@Valid Attachment attachment, BindingResult errors, RedirectAttributes redirect) {
        if (attachment.file() != null && attachment.file().getSize() > LIMIT.toBytes()) {
            errors.rejectValue("file", "attachment.tooLarge");
        }
        if (errors.hasErrors()) {
            return "upload";
        }
        FlashMessages.success(
                redirect, message("attachment.received", attachment.file().getSize()));
        redirect.addFlashAttribute("bound", attachment);
        return "redirect:/upload";
    }
}
