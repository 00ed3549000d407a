package com.example.books

import io.crispyforms.form.CrispyChoices
import io.crispyforms.form.CrispyForm
import jakarta.persistence.Entity
import jakarta.persistence.GeneratedValue
import jakarta.persistence.Id
import jakarta.persistence.ManyToOne
import jakarta.validation.Valid
import jakarta.validation.constraints.NotBlank
import jakarta.validation.constraints.PastOrPresent
import jakarta.validation.constraints.Size
import java.time.LocalDate
import org.springframework.data.jpa.repository.JpaRepository
import org.springframework.stereotype.Controller
import org.springframework.validation.BindingResult
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.ModelAttribute
import org.springframework.web.bind.annotation.PostMapping

@Entity
class Author(@Id val id: Long, val name: String)

@Entity
class Book(val title: String, @ManyToOne val author: Author, val published: LocalDate?) {
    @Id @GeneratedValue var id: Long? = null

    override fun toString() = "$title, by ${author.name}"
}

interface Books : JpaRepository<Book, Long>

@CrispyForm(rows = ["title", "author, published"], submit = "Add the book")
data class BookForm(
    @field:NotBlank @field:Size(max = 200) val title: String,
    @CrispyChoices(label = "name") val author: Author,
    @field:PastOrPresent val published: LocalDate?,
)

@Controller
class BookController(private val books: Books) {
    @ModelAttribute("books")
    fun all(): List<Book> = books.findAll()

    @GetMapping("/")
    fun show(bookForm: BookForm) = "books"

    @PostMapping("/")
    fun add(@Valid bookForm: BookForm, errors: BindingResult): String {
        if (errors.hasErrors()) return "books"
        books.save(Book(bookForm.title, bookForm.author, bookForm.published))
        return "redirect:/"
    }
}
