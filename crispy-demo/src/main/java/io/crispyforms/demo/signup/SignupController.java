package io.crispyforms.demo.signup;

import static io.crispyforms.layout.Layouts.message;

import io.crispyforms.render.FlashMessages;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class SignupController {

    @GetMapping("/signup")
    String show(Signup signup) {
        return "signup";
    }

    @PostMapping("/signup")
    String save(@Valid Signup signup, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "signup";
        }
        FlashMessages.success(redirect, message("signup.done", signup.firstName()));
        redirect.addFlashAttribute("bound", signup);
        return "redirect:/signup";
    }
}
