package io.crispyforms.kotlin

import io.crispyforms.form.CrispyField
import io.crispyforms.form.CrispyForm
import io.crispyforms.form.Widget
import jakarta.validation.Valid
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.NotBlank
import org.springframework.stereotype.Controller
import org.springframework.validation.BindingResult
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PostMapping
import java.time.LocalDate

@JvmInline
value class Sku(val text: String) {
    init {
        require(' ' !in text) { "A code has no spaces." }
    }
}

@JvmInline
value class Grams(val amount: Int)

@CrispyForm
data class Order(
    @field:NotBlank val name: String,
    val due: LocalDate,
    @field:Min(1) val qty: Int = 5,
    val news: Boolean = true,
    val nick: String? = "anon",
    @CrispyField(widget = Widget.TEXTAREA) val note: String = "",
)

@CrispyForm
class Profile {
    lateinit var name: String
    lateinit var born: LocalDate
    var note: String = ""
    var isActive: Boolean = true
}

@CrispyForm
data class Parcel(val sku: Sku, val weight: Grams?, val others: List<Sku> = emptyList())

data class Item(@field:NotBlank val name: String, val qty: Int = 2, val gift: Boolean = true)

@CrispyForm
data class Basket(
    @field:Valid val items: List<Item> = emptyList(),
    val tags: Set<String> = setOf("new"),
    val prices: Map<String, Int> = mapOf("tea" to 3),
)

@CrispyForm
data class Post(val title: String, val slug: String = title.lowercase())

@CrispyForm
data class Misplaced(@param:NotBlank val name: String?)

@Controller
class OrderController {
    @GetMapping("/order")
    fun show(order: Order) = "order"

    @PostMapping("/order")
    fun save(@Valid order: Order, errors: BindingResult) = if (errors.hasErrors()) "order" else "redirect:/done"
}

/** Java cannot call a constructor that takes a value class. */
fun parcel(sku: String, grams: Int?, vararg others: String) = Parcel(Sku(sku), grams?.let(::Grams), others.map(::Sku))

@CrispyForm
data class Account(val name: String, private val admin: Boolean = false)

@CrispyForm
data class Counter(val count: UInt)
