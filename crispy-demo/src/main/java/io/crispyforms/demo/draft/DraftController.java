package io.crispyforms.demo.draft;

import static io.crispyforms.layout.Layouts.message;

import io.crispyforms.binding.CrispyValidator;
import io.crispyforms.render.FlashMessages;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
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

    @ModelAttribute
    Talk talk(@SessionAttribute(required = false) @Nullable Talk draft) {
        return draft != null ? draft : new Talk("", 30, "");
    }

    @GetMapping
    String edit() {
        return "draft";
    }

    @PostMapping
    String save(@Valid Talk talk, BindingResult errors, HttpSession session) {
        if (errors.hasErrors()) {
            return "draft";
        }
        session.setAttribute("draft", talk);
        return "redirect:/draft/review";
    }

    @GetMapping("/review")
    String review(Model model) {
        if (validator.validate(model, "talk", Talk.Complete.class).hasErrors()) {
            FlashMessages.warning(model, message("talk.incomplete"));
        } else {
            FlashMessages.success(model, message("talk.complete"));
        }
        model.addAttribute("bound", model.getAttribute("talk"));
        return "draft";
    }
}
