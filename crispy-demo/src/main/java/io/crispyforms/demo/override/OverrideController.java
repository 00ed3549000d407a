package io.crispyforms.demo.override;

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
@RequestMapping("/override")
class OverrideController {

    @GetMapping
    String show(Survey survey) {
        return "override";
    }

    @PostMapping
    String save(@Valid Survey survey, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "override";
        }
        FlashMessages.success(redirect, message("accepted"));
        redirect.addFlashAttribute("bound", survey);
        return "redirect:/override";
    }
}
