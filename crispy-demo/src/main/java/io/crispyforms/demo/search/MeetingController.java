package io.crispyforms.demo.search;

import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/search")
class MeetingController {

    @GetMapping
    String show(Meeting meeting) {
        return "search";
    }

    @PostMapping
    String save(@Valid Meeting meeting, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "search";
        }
        redirect.addFlashAttribute("bound", meeting);
        return "redirect:/search";
    }
}
