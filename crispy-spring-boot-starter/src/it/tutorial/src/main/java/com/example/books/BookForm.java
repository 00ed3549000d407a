package com.example.books;

import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyForm;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;

@CrispyForm(
        rows = {"title", "author, published"},
        submit = "Add the book")
public record BookForm(
        @NotBlank @Size(max = 200) String title,
        @NotNull @CrispyChoices(label = "name") Author author,
        @PastOrPresent LocalDate published) {}
