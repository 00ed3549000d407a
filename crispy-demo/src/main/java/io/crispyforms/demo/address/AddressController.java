package io.crispyforms.demo.address;

import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/address")
class AddressController {

    @GetMapping
    String show(Address address) {
        return "address";
    }

    @PostMapping
    String save(@Valid Address address, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "address";
        }
        redirect.addFlashAttribute("bound", address);
        return "redirect:/address";
    }
}
