package io.crispyforms.demo.order;

import static io.crispyforms.layout.Layouts.message;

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
@RequestMapping("/order")
class OrderController {

    private final Orders orders;

    OrderController(Orders orders) {
        this.orders = orders;
    }

    /** Runs before both handlers, so a POST changes the stored order in place. */
    @ModelAttribute
    Order order() {
        return orders.findById(1L).orElseThrow();
    }

    @GetMapping
    String show() {
        return "order";
    }

    @PostMapping
    String save(@Valid Order order, BindingResult errors, RedirectAttributes redirect) {
        for (int i = 0; i < order.getLines().size(); i++) {
            if (order.getLines().get(i).exceedsStock()) {
                errors.rejectValue("lines[" + i + "].quantity", "order.outOfStock");
            }
        }
        if (errors.hasErrors()) {
            return "order";
        }
        redirect.addFlashAttribute("bound", orders.save(order));
        FlashMessages.success(redirect, message("order.saved"));
        return "redirect:/order";
    }
}
