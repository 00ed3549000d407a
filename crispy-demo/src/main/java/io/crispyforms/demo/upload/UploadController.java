package io.crispyforms.demo.upload;

import static io.crispyforms.layout.Layouts.message;

import io.crispyforms.render.FlashMessages;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/upload")
class UploadController {

    @GetMapping
    String show(Attachment attachment) {
        return "upload";
    }

    @PostMapping
    String save(@Valid Attachment attachment, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "upload";
        }
        FlashMessages.success(
                redirect, message("attachment.received", attachment.file().getSize()));
        redirect.addFlashAttribute("bound", attachment);
        return "redirect:/upload";
    }

    /** The server stops reading such a request, so there is no form to show again. */
    @ExceptionHandler(MaxUploadSizeExceededException.class)
    String tooLarge(RedirectAttributes redirect) {
        FlashMessages.error(redirect, message("error.413"));
        return "redirect:/upload";
    }
}
