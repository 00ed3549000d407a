package com.example.books;

import jakarta.validation.Valid;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class BookController {
    private final Books books;

    BookController(Books books) {
        this.books = books;
    }

    @ModelAttribute("books")
    List<Book> all() {
        return books.findAll();
    }

    @GetMapping("/")
    String show(BookForm bookForm) {
        return "books";
    }

    @PostMapping("/")
    String add(@Valid BookForm bookForm, BindingResult errors) {
        if (errors.hasErrors()) {
            return "books";
        }
        books.save(new Book(bookForm.title(), bookForm.author(), bookForm.published()));
        return "redirect:/";
    }
}
