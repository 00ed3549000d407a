package com.example.recipes;

import io.crispyforms.form.CrispyForm;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;

@Controller
class SearchController {
    @CrispyForm(submit = "Search")
    record ArticleFilter(@Size(max = 80) String words) {}

    private final Articles articles;

    SearchController(Articles articles) {
        this.articles = articles;
    }

    @GetMapping("/articles")
    String list(
            @Valid @ModelAttribute("filter") ArticleFilter filter, BindingResult errors, Pageable page, Model model) {
        String words = errors.hasErrors() || filter.words() == null ? "" : filter.words();
        model.addAttribute("found", articles.findByTitleContainingIgnoreCase(words, page));
        return "search";
    }
}
