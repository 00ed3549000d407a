package io.crispyforms.demo.twoforms;

import static io.crispyforms.layout.Layouts.message;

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
@RequestMapping("/two-forms")
class TwoFormsController {

    /** Both start blank. A handler binds only the one that it takes. */
    @ModelAttribute
    void blankForms(Model model) {
        model.addAttribute(new Login("", "")).addAttribute(new Subscription("", false));
    }

    @GetMapping
    String show() {
        return "two-forms";
    }

    @PostMapping(params = "form=login")
    String logIn(@Valid Login login, BindingResult errors, RedirectAttributes redirect) {
        return errors.hasErrors() ? "two-forms" : accept(login, redirect);
    }

    @PostMapping(params = "form=subscription")
    String subscribe(@Valid Subscription subscription, BindingResult errors, RedirectAttributes redirect) {
        return errors.hasErrors() ? "two-forms" : accept(subscription, redirect);
    }

    private static String accept(Object form, RedirectAttributes redirect) {
        FlashMessages.success(redirect, message("accepted"));
        redirect.addFlashAttribute("bound", form);
        return "redirect:/two-forms";
    }
}
