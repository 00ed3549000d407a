package io.crispyforms.demo.dish;

import io.crispyforms.layout.Layouts;
import io.crispyforms.render.FlashMessages;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/dish")
class DishController {
    private final Dishes dishes;

    DishController(Dishes dishes) {
        this.dishes = dishes;
    }

    @ModelAttribute
    Dish dish() {
        return dishes.findById(1L).orElseThrow();
    }

    @GetMapping
    String show() {
        return "dish";
    }

    @PostMapping
    String save(@Valid Dish dish, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "dish";
        }
        redirect.addFlashAttribute("bound", dishes.save(dish));
        FlashMessages.success(redirect, Layouts.message("accepted"));
        return "redirect:/dish";
    }
}
