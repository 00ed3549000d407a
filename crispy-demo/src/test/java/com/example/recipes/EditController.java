package com.example.recipes;

import jakarta.validation.Valid;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.server.ResponseStatusException;

@Controller
@RequestMapping("/articles/{number}")
class EditController {
    private final Articles articles;

    EditController(Articles articles) {
        this.articles = articles;
    }

    @ModelAttribute
    Article load(@PathVariable long number) {
        return articles.findById(number).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    @GetMapping
    String show() {
        return "edit";
    }

    @PostMapping
    String save(@Valid Article article, BindingResult errors) {
        if (errors.hasErrors()) {
            return "edit";
        }
        articles.save(article);
        return "redirect:/articles";
    }
}
