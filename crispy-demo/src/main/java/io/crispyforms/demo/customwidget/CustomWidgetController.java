package io.crispyforms.demo.customwidget;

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
@RequestMapping("/custom-widget")
class CustomWidgetController {

    @GetMapping
    String show(Call call) {
        return "custom-widget";
    }

    @PostMapping
    String save(@Valid Call call, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "custom-widget";
        }
        FlashMessages.success(redirect, message("accepted"));
        redirect.addFlashAttribute("bound", call);
        return "redirect:/custom-widget";
    }
}
