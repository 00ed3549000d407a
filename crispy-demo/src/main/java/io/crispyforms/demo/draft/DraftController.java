package io.crispyforms.demo.draft;

import io.crispyforms.binding.CrispyValidator;
import io.crispyforms.steps.FormSteps;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.SessionAttribute;

@Controller
@RequestMapping("/draft")
class DraftController {

    private final CrispyValidator validator;

    DraftController(CrispyValidator validator) {
        this.validator = validator;
    }

    @GetMapping
    String show(Talk talk, @SessionAttribute(required = false) @Nullable Talk draft, Model model) {
        if (draft != null) {
            model.addAttribute("talk", draft);
            validator.resume(model, "talk");
        }
        return "draft";
    }

    @PostMapping
    String save(@Valid Talk talk, BindingResult errors, HttpSession session) {
        if (FormSteps.completed(errors).isPresent()) {
            session.setAttribute("draft", talk);
        }
        if (errors.hasErrors()) {
            return "draft";
        }
        session.removeAttribute("draft");
        session.setAttribute("sent", talk);
        return "redirect:/draft/sent";
    }

    @GetMapping("/sent")
    String sent(@SessionAttribute(required = false) @Nullable Talk sent, Model model) {
        model.addAttribute("talk", sent);
        return sent == null ? "redirect:/draft" : "draft-sent";
    }
}
