package io.crispyforms.demo.perrequest;

import static io.crispyforms.layout.Layouts.*;

import io.crispyforms.layout.FormHelper;
import io.crispyforms.render.FlashMessages;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/per-request/{kind:person|business}")
class PerRequestController {

    private static final FormHelper BASE =
            FormHelper.create().layout(row("name", "email"), row("company", "taxNumber"));

    /** Each change gives a new helper, so no request can affect another. */
    @ModelAttribute("helper")
    FormHelper helper(@PathVariable String kind) {
        return kind.equals("business")
                ? BASE.select(1).wrap(fieldset(message("customer.billing")))
                : BASE.without("company", "taxNumber");
    }

    @GetMapping
    String show(Customer customer) {
        return "per-request";
    }

    @PostMapping
    String save(@Valid Customer customer, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "per-request";
        }
        FlashMessages.success(redirect, message("accepted"));
        redirect.addFlashAttribute("bound", customer);
        return "redirect:/per-request/{kind}";
    }
}
