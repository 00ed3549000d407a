package com.example.recipes;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.render.FlashMessages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** One form, sent by htmx and by Turbo. */
@Controller
class InviteController {
    @CrispyForm
    record Invite(
            @NotBlank String host,
            boolean dinner,
            @CrispyField(showWhen = "dinner") String dish,
            List<String> guests) {}

    @ModelAttribute("htmx")
    FormHelper htmx() {
        return FormHelper.create().attr("hx-post", "/invite/htmx").attr("hx-swap", "outerHTML");
    }

    @GetMapping("/invite/htmx")
    String showWithHtmx(Invite invite) {
        return "htmx";
    }

    @PostMapping("/invite/htmx")
    String sendWithHtmx(@Valid Invite invite, BindingResult errors, HttpServletRequest request) {
        if (errors.hasErrors()) {
            return request.getHeader("HX-Request") == null ? "htmx" : "htmx :: invite";
        }
        return "invited";
    }

    @GetMapping("/invite/turbo")
    String showWithTurbo(Invite invite) {
        return "turbo";
    }

    @PostMapping("/invite/turbo")
    ModelAndView sendWithTurbo(@Valid Invite invite, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return new ModelAndView("turbo", HttpStatus.UNPROCESSABLE_ENTITY);
        }
        FlashMessages.success(redirect, "Invited: " + invite.guests());
        return new ModelAndView("redirect:/invite/turbo", HttpStatus.SEE_OTHER);
    }
}
