package io.crispyforms.demo.typing;

import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/typing")
class TypingController {
    @GetMapping
    String show(Booking booking) {
        return "typing";
    }

    @PostMapping
    String save(@Valid Booking booking, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "typing";
        }
        redirect.addFlashAttribute("bound", booking);
        return "redirect:/typing";
    }
}
