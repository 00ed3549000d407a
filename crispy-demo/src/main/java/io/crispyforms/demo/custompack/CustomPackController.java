package io.crispyforms.demo.custompack;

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
@RequestMapping("/custom-pack")
class CustomPackController {

    @GetMapping
    String show(Guest guest) {
        return "custom-pack";
    }

    @PostMapping
    String save(@Valid Guest guest, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "custom-pack";
        }
        FlashMessages.success(redirect, message("accepted"));
        redirect.addFlashAttribute("bound", guest);
        return "redirect:/custom-pack";
    }
}
