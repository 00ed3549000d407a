package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.*;
import static org.assertj.core.api.Assertions.*;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.*;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.*;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import java.util.Locale;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** The ways in which a form gets into the model. */
class ModelAttributeTest {

    @CrispyForm(prefix = "billing")
    record Billing(@NotBlank String city, boolean company) {}

    @CrispyForm(prefix = "shipping")
    record Shipping(@NotBlank String city) {}

    @CrispyForm(exclude = "id")
    record Ticket(long id, String title, LocalDate due) {

        static Ticket load(String id) {
            return Long.parseLong(id) == 7 ? new Ticket(7, "Stored", LocalDate.of(1985, 3, 4)) : null;
        }
    }

    @CrispyForm
    record Configured(
            @DateTimeFormat(pattern = "${app.date-pattern}") LocalDate date) {}

    @Controller
    static class Tickets {

        @PostMapping("/checkout")
        String checkout(
                @Valid Billing billing,
                BindingResult billingErrors,
                @Valid Shipping shipping,
                BindingResult shippingErrors) {
            return "checkout";
        }

        @PostMapping("/tickets/{ticket}")
        @ResponseBody
        String save(@ModelAttribute Ticket ticket) {
            return ticket.toString();
        }
    }

    @Test
    void prefixesKeepTwoFormsInOneRequestApart() throws Exception {
        APP.template("checkout", "<crispy:fields model=\"billing\"/><crispy:fields model=\"shipping\"/>");

        APP.mvc()
                .perform(post("/checkout")
                        .param("billing.city", "Bonn")
                        .param("billing.company", "true")
                        .param("city", "Rome"))
                .andExpect(model().attribute("billing", new Billing("Bonn", true)))
                .andExpect(model().attributeHasNoErrors("billing"))
                .andExpect(model().attributeHasFieldErrorCode("shipping", "city", "NotBlank"));
    }

    @Test
    void aConverterLoadsTheFormThatAUriVariableNames() throws Exception {
        APP.mvc()
                .perform(post("/tickets/7").param("title", "New").param("id", "8"))
                .andExpect(content().string("Ticket[id=7, title=New, due=1985-03-04]"));
        APP.mvc().perform(post("/tickets/8")).andExpect(status().isNotFound());
        APP.mvc().perform(post("/tickets/x")).andExpect(status().isBadRequest());
    }

    @Test
    void thFieldPrintsTheWireFormatOfAFormThatTheHandlerAddedItself() {
        FormEndpoint<Ticket> form = APP.mount(new FormEndpoint<Ticket>() {})
                .showing(Ticket.load("7"))
                .template("<input type=\"date\" th:field=\"${form.due}\"><input th:field=\"${form.id}\">");

        assertThat(form.get(Locale.US).select("input").eachAttr("value")).containsExactly("1985-03-04", "7");
    }

    @Test
    void aFormatMayComeFromAProperty() {
        Configured stored = new Configured(LocalDate.of(1985, 3, 4));
        FormEndpoint<Configured> form =
                APP.mount(new FormEndpoint<Configured>() {}).showing(stored);
        Document page = form.get();

        form.post(Submission.of(page));

        assertThat(shown(page, "date")).isEqualTo("04~03~1985");
        assertThat(form.bound()).isEqualTo(stored);
    }
}
