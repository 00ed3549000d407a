package io.crispyforms.demo.widgets;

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
@RequestMapping("/widgets")
class WidgetsController {

    @GetMapping
    String show(Profile profile) {
        return "widgets";
    }

    @PostMapping
    String save(@Valid Profile profile, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "widgets";
        }
        FlashMessages.success(redirect, message("accepted"));
        redirect.addFlashAttribute("bound", profile);
        return "redirect:/widgets";
    }
}
