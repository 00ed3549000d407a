package io.crispyforms.demo.layouts;

import static io.crispyforms.layout.Layouts.message;

import io.crispyforms.render.FlashMessages;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/layouts")
class LayoutsController {

    @GetMapping
    String show(Listing listing) {
        return "layouts";
    }

    @PostMapping
    String save(@Valid Listing listing, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "layouts";
        }
        FlashMessages.success(redirect, message("accepted"));
        redirect.addFlashAttribute("bound", listing);
        return "redirect:/layouts";
    }
}
