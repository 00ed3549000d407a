package io.crispyforms.release;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Range;
import io.crispyforms.form.Widget;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Layouts;
import io.crispyforms.render.FlashMessages;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.NoArgsConstructor;
import org.springframework.boot.SpringBootVersion;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * The application that a release ran to make its data, and that reads the data now. The data names these classes and
 * their fields and holds digests of their values, so add new forms and leave these as they are.
 */
final class StoredForms {

    private StoredForms() {}

    /** Spring gives some of its serializable classes no fixed version, so each Boot line has a session of its own. */
    static String sessionFile() {
        return "session-boot" + SpringBootVersion.getVersion().split("\\.")[0] + ".ser";
    }

    // In the session

    @CrispyForm
    record Booking(
            @Size(max = 5) String name,
            Integer guests,
            @NumberFormat(pattern = "#,##0.00") BigDecimal budget,
            Range<Integer> floors,
            @Valid Stay stay,
            List<@Valid Room> rooms,
            Set<@Valid Pet> pets)
            implements Serializable {}

    record Stay(LocalDate from, LocalDate to) implements Serializable {
        Stay {
            if (from != null && to != null && to.isBefore(from)) {
                throw new IllegalArgumentException("The stay ends before it starts.");
            }
        }
    }

    record Room(String label, @Min(1) Integer beds) implements Serializable {}

    record Pet(@Size(max = 3) String name) implements Serializable {}

    /** Its own constructor refuses, so the session holds no object at all. */
    @CrispyForm
    record Transfer(String from, String to) implements Serializable {
        Transfer {
            if (from != null && from.equals(to)) {
                throw new IllegalArgumentException("The accounts are the same.");
            }
        }
    }

    @Controller
    static class BookingController {

        static TestApp start() {
            TestApp app = TestApp.start(BookingController.class);
            app.template("booking", """
                    <div id="messages"><crispy:messages/></div>
                    <div id="b"><crispy:form model="booking"/></div><div id="t"><crispy:form model="transfer"/></div>""");
            return app;
        }

        @ModelAttribute("booking")
        Booking load() {
            List<Room> rooms = List.of(new Room("attic", 1), new Room("barn", 2), new Room("cellar", 3));
            return new Booking("Ada", 2, null, null, null, rooms, Set.of());
        }

        @GetMapping("/booking")
        String show(@ModelAttribute("booking") Booking booking, @ModelAttribute("transfer") Transfer transfer) {
            return "booking";
        }

        @PostMapping("/booking")
        String reject(
                @Valid @ModelAttribute("booking") Booking booking,
                BindingResult bookingErrors,
                @Valid @ModelAttribute("transfer") Transfer transfer,
                BindingResult transferErrors,
                RedirectAttributes redirect) {
            bookingErrors.reject("full", "The house is full.");
            for (BindingResult errors : List.of(bookingErrors, transferErrors)) {
                redirect.addFlashAttribute(errors.getObjectName(), errors.getTarget());
                redirect.addFlashAttribute(BindingResult.MODEL_KEY_PREFIX + errors.getObjectName(), errors);
            }
            redirect.addFlashAttribute("visitor", "Grace");
            FlashMessages.success(redirect, "Plain <text>");
            FlashMessages.info(redirect, Layouts.message("crispy.row", 7));
            FlashMessages.warning(redirect, Layouts.template("Sorry, {{ visitor }}"));
            FlashMessages.error(redirect, SafeHtml.trusted("<b>Not</b> booked"));
            return "redirect:/booking";
        }
    }

    // In a page. No page carries a cost, so it tells which loaded row a posted one has met.

    @Data
    @NoArgsConstructor
    @AllArgsConstructor
    static class Item {
        @NotBlank
        private String name;

        private int cost;
    }

    record Line(@CrispyField(key = true) Long id, @NotBlank String name, int cost) {}

    @Data
    @CrispyForm(exclude = {"items.cost", "lines.cost"})
    static class Cart {
        private List<@Valid Item> items =
                new ArrayList<>(List.of(new Item("a", 10), new Item("b", 20), new Item("c", 30)));
        private List<@Valid Line> lines =
                new ArrayList<>(List.of(new Line(1L, "x", 10), new Line(2L, "y", 20), new Line(3L, "z", 30)));
    }

    static FormEndpoint<Cart> carts() {
        return TestApp.shared().mount(new FormEndpoint<Cart>() {}).preload(Cart::new);
    }

    record Address(String street, String town) {}

    @CrispyForm
    record Exact(
            LocalDateTime seen,
            OffsetDateTime due,
            @NumberFormat(pattern = "#,##0.00") BigDecimal rate,
            List<DayOfWeek> days,
            @CrispyField(widget = Widget.COLOR) String colour,
            @CrispyField(widget = Widget.CHECKBOX) Boolean asked,
            Address home,
            Address office) {}

    static final Exact EXACT = new Exact(
            LocalDateTime.parse("2024-02-29T10:15:30.123456789"),
            OffsetDateTime.parse("2024-06-01T08:00:00+05:45"),
            new BigDecimal("1234.56789"),
            List.of(DayOfWeek.FRIDAY, DayOfWeek.MONDAY, DayOfWeek.WEDNESDAY),
            null,
            null,
            new Address(null, null),
            null);

    /** A post starts from nothing, so all that it binds has come through the page. */
    static FormEndpoint<Exact> exacts() {
        return TestApp.shared().mount(new FormEndpoint<Exact>() {}).showing(EXACT);
    }

    @CrispyForm
    record Boxes(
            boolean news,
            @CrispyField(widget = Widget.CHECKBOX) Boolean offers,
            boolean terms,
            Set<DayOfWeek> days) {}

    static FormEndpoint<Boxes> boxes() {
        return TestApp.shared()
                .mount(new FormEndpoint<Boxes>() {})
                .preload(() -> new Boxes(true, true, true, Set.of(DayOfWeek.MONDAY)));
    }

    @CrispyForm
    record Search(
            @Min(18) @Max(98) Range<Integer> age,
            List<String> tags,
            @NotBlank String name) {}

    static FormEndpoint<Search> searches() {
        return TestApp.shared().mount(new FormEndpoint<Search>() {});
    }
}
