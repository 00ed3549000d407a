package io.crispyforms.demo.invoice;

import jakarta.validation.Valid;
import java.math.BigDecimal;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/invoice/{role:sales|finance|guest}")
class InvoiceController {

    @ModelAttribute
    Invoice invoice() {
        return new Invoice("Spring catering", new BigDecimal("1200.00"), new BigDecimal("317.50"), "");
    }

    @GetMapping
    String show() {
        return "invoice";
    }

    @PostMapping
    @PreAuthorize("hasAnyRole('SALES', 'FINANCE')")
    String save(@Valid Invoice invoice, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "invoice";
        }
        redirect.addFlashAttribute("bound", invoice);
        return "redirect:/invoice/{role}";
    }
}
