package io.crispyforms.demo.styles;

import static io.crispyforms.layout.Layouts.message;

import io.crispyforms.layout.FormHelper;
import io.crispyforms.render.FlashMessages;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/styles")
class StylesController {

    @ModelAttribute
    void helpers(Model model) {
        model.addAttribute("horizontal", FormHelper.create().horizontal());
        model.addAttribute("inline", FormHelper.create().inline().method("get"));
    }

    @GetMapping
    String show(Contact contact, Search search, Model model) {
        if (search.keywords() != null || search.city() != null || search.open()) {
            model.addAttribute("bound", search);
        }
        return "styles";
    }

    @PostMapping
    String save(@Valid Contact contact, BindingResult errors, Search search, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "styles";
        }
        FlashMessages.success(redirect, message("accepted"));
        redirect.addFlashAttribute("bound", contact);
        return "redirect:/styles";
    }
}
