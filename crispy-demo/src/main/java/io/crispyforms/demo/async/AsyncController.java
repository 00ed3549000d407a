package io.crispyforms.demo.async;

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
@RequestMapping("/async")
class AsyncController {

    @GetMapping
    String show(Account account) {
        return "async";
    }

    @PostMapping
    String save(@Valid Account account, BindingResult errors, RedirectAttributes redirect) {
        if (!errors.hasFieldErrors("username") && account.username().equalsIgnoreCase("admin")) {
            errors.rejectValue("username", "account.taken");
        }
        if (errors.hasErrors()) {
            return "async";
        }
        FlashMessages.success(redirect, message("accepted"));
        redirect.addFlashAttribute("bound", account);
        return "redirect:/async";
    }
}
