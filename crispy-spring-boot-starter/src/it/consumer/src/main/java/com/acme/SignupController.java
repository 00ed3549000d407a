package com.acme;

import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class SignupController {

    @GetMapping("/signup")
    String show(Signup signup) {
        return "signup";
    }

    @PostMapping("/signup")
    String save(@Valid Signup signup, BindingResult errors) {
        return errors.hasErrors() ? "signup" : "redirect:/welcome";
    }

    @GetMapping("/welcome")
    @ResponseBody
    String welcome() {
        return "Welcome";
    }
}
