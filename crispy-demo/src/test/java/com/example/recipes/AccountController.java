package com.example.recipes;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.security.Principal;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.provisioning.UserDetailsManager;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class AccountController {
    @CrispyForm(action = "/login", submit = "Sign in")
    record Login(@NotBlank String username, @NotBlank String password) {}

    @CrispyForm(submit = "Create the account")
    record Registration(
            @NotBlank String username,
            @NotBlank @Size(min = 12, max = 64) String password,

            @NotBlank @CrispyField(widget = Widget.PASSWORD, label = "Password again")
            String confirmation) {}

    private final UserDetailsManager users;
    private final PasswordEncoder passwords;

    AccountController(UserDetailsManager users, PasswordEncoder passwords) {
        this.users = users;
        this.passwords = passwords;
    }

    @GetMapping("/login")
    String login(Login login, BindingResult errors, @RequestParam(required = false) String error) {
        if (error != null) {
            errors.reject("signIn", "The name or the password is wrong.");
        }
        return "login";
    }

    @GetMapping("/register")
    String show(Registration registration) {
        return "register";
    }

    @PostMapping("/register")
    String register(@Valid Registration registration, BindingResult errors) {
        if (!errors.hasFieldErrors("confirmation")
                && !registration.confirmation().equals(registration.password())) {
            errors.rejectValue("confirmation", "mismatch", "Type the same password twice.");
        }
        if (!errors.hasFieldErrors("username") && users.userExists(registration.username())) {
            errors.rejectValue("username", "taken", "Choose another name. This one is taken.");
        }
        if (errors.hasErrors()) {
            return "register";
        }
        users.createUser(User.withUsername(registration.username())
                .password(passwords.encode(registration.password()))
                .build());
        return "redirect:/login";
    }

    @GetMapping("/account")
    @ResponseBody
    String account(Principal user) {
        return user.getName();
    }
}
