package io.crispyforms.demo.components;

import static io.crispyforms.layout.Layouts.message;

import io.crispyforms.render.FlashMessages;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/components")
class ComponentsController {

    @GetMapping
    String show(@RequestParam(defaultValue = "1") int page, Model model) {
        model.addAttribute("page", page);
        return "components";
    }

    @PostMapping
    String flash(RedirectAttributes redirect) {
        FlashMessages.success(redirect, message("components.success"));
        FlashMessages.warning(redirect, message("components.once"));
        return "redirect:/components";
    }
}
