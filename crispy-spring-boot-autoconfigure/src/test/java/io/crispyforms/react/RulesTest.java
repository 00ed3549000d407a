package io.crispyforms.react;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormRules;
import io.crispyforms.form.RuleContext;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;

/** {@code FormRules} in the page, and against forged posts. */
class RulesTest {
    enum Status {
        DRAFT,
        FINAL
    }

    record Line(String sku, Integer cost) {}

    @CrispyForm(rules = InvoiceRules.class)
    record Invoice(Status status, Integer total, @NotNull Integer margin, String note, List<Line> lines) {}

    static class InvoiceRules implements FormRules {
        @Override
        public void apply(RuleContext form) {
            if (!form.request().isUserInRole("FINANCE")) {
                form.hide("margin", "lines.cost");
            }
            if (form.loaded(Invoice.class) != null) {
                form.readOnly("total", "lines[0]");
            }
            if (form.value("status", Status.class) == Status.FINAL) {
                form.require("note");
                form.readOnly("status");
            }
        }
    }

    private static final Invoice LOADED =
            new Invoice(Status.DRAFT, 10, 4711, null, List.of(new Line("a", 4712), new Line("b", 4713)));

    private final TestApp app = TestApp.shared();
    private final FormEndpoint<Invoice> form = app.mount(new FormEndpoint<Invoice>() {});

    private Document asFinance(MockHttpServletRequestBuilder request) {
        return app.parse(request.with((MockHttpServletRequest given) -> {
            given.addUserRole("FINANCE");
            return given;
        }));
    }

    @Test
    void aHiddenValueNeverReachesThePageAndIsNeitherBoundNorValidated() {
        form.preload(() -> LOADED)
                .helper(FormHelper.create()
                        .renderUnmentionedFields(true)
                        .layout(Layouts.field("margin").hidden()));
        Document page = form.get();
        assertThat(page.html()).doesNotContain("471", "margin", "cost");

        Document answer = form.post(
                Submission.of(page).set("margin", "1").set("lines[1].cost", "1").set("lines[1].sku", "c"));
        assertThat(answer.html()).doesNotContain("471");
        assertThat(form.bound())
                .isEqualTo(
                        new Invoice(Status.DRAFT, 10, 4711, null, List.of(new Line("a", 4712), new Line("c", 4713))));

        form.preload(null).post("total", "5");
        assertThat(form.result().getAllErrors()).isEmpty();
    }

    @Test
    void anotherRoleSeesAndSetsIt() {
        form.preload(() -> LOADED);
        Document page = asFinance(MockMvcRequestBuilders.get(form.path()));

        asFinance(MockMvcRequestBuilders.post(form.path())
                .params(Submission.of(page).set("margin", "1").parameters()));

        assertThat(form.bound().margin()).isEqualTo(1);
    }

    @Test
    void aLockedFieldOrRowIsShownAndCannotChangeWhereverItIsMoved() {
        assertThat(form.get().select("[readonly]")).isEmpty();
        Document page = form.preload(() -> LOADED).get();
        assertThat(page.select("[readonly]").eachAttr("name")).containsExactly("total", "lines[0].sku");

        Document answer = form.post(
                Submission.of(page).set("total", "1").set("lines[0].sku", "x").set("_rows:lines", "1,0"));

        assertThat(form.bound())
                .extracting(Invoice::total, Invoice::lines)
                .containsExactly(10, List.of(new Line("b", 4713), new Line("a", 4712)));
        assertThat(answer.select("[readonly]").eachAttr("name")).containsExactly("total", "lines[1].sku");
        form.post(Submission.of(page).set("_remove:lines[0]", "on"));
        assertThat(form.bound().lines()).hasSize(2);
    }

    @Test
    void aRuleSeesThePostedValueWhichMayLockItself() {
        form.preload(() -> LOADED);

        Document answer = form.post(Submission.of(form.get()).set("status", "FINAL"));

        assertThat(form.bound().status()).isEqualTo(Status.FINAL);
        assertThat(answer.select("[name=note][required][aria-invalid]")).hasSize(1);
    }

    @Test
    void aForgedValueOfALockedFieldDoesNotSwayTheRules() {
        form.preload(() -> new Invoice(Status.FINAL, 10, 1, "Sent", List.of()));

        form.post("status", "DRAFT", "note", "");

        assertThat(form.bound().status()).isEqualTo(Status.FINAL);
        assertThat(form.result().getFieldError("note").getCode()).isEqualTo("required");
    }

    @CrispyForm
    public record Order(Integer total, String note) {}

    @Controller
    static class Orders {
        @InitBinder("order")
        void lock(WebDataBinder binder) {
            binder.setDisallowedFields("total");
        }

        @GetMapping("/order")
        String show(Model model) {
            model.addAttribute("order", new Order(5, null));
            return "order";
        }
    }

    @Test
    void aFieldThatInitBinderDisallowsIsShownReadOnly() {
        try (TestApp own = TestApp.start(Orders.class)) {
            own.template("order", "<crispy:form model=\"order\"/>");

            assertThat(own.parse(MockMvcRequestBuilders.get("/order"))
                            .select("[readonly]")
                            .eachAttr("name"))
                    .containsExactly("total");
        }
    }

    @CrispyForm(rules = Misspelling.class)
    record Misspelt(String margin) {}

    static class Misspelling implements FormRules {
        @Override
        public void apply(RuleContext form) {
            form.hide("margn");
        }
    }

    @Test
    void aPathThatNamesNoFieldIsAMistake() {
        assertThatThrownBy(() -> app.render(new Misspelt("x")))
                .hasMessageContaining("unknown field 'margn'. Did you mean 'margin'?");
    }

    record Item(@CrispyField(key = true) Long id, String sku, String cost, String reason) {}

    @CrispyForm(rules = RowRules.class)
    record Basket(Status status, String total, List<Item> items) {}

    static class RowRules implements FormRules {
        @Override
        public void apply(RuleContext form) {
            for (String row : form.rows("items")) {
                if ("secret".equals(form.value(row + ".sku", String.class))) {
                    form.hide(row + ".cost");
                }
                if ("other".equals(form.value(row + ".sku", String.class))) {
                    form.require(row + ".reason");
                }
            }
            if (form.value("status", Status.class) == Status.FINAL) {
                form.readOnly("status", "total");
            }
        }
    }

    private FormEndpoint<Basket> basket() {
        return app.mount(new FormEndpoint<Basket>() {})
                .preload(() -> new Basket(
                        Status.DRAFT,
                        "100",
                        List.of(new Item(1L, "secret", "4711", null), new Item(2L, "open", "5", null))));
    }

    @Test
    void aRuleOnEachRowFollowsRowsThatAreMovedOrNew() {
        FormEndpoint<Basket> basket = basket();

        Document page = basket.post(Submission.of(basket.get())
                .set("_rows:items", "2,1,0")
                .set("items[0].cost", "1")
                .set("items[1].cost", "6")
                .set("items[2].sku", "other"));

        assertThat(basket.bound().items()).extracting(Item::cost).containsExactly(null, "6", "4711");
        assertThat(basket.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactly("items[0].reason");
        assertThat(page.html()).doesNotContain("4711");
    }

    @Test
    void thePostThatBringsItsOwnLockCountsWhole() {
        FormEndpoint<Basket> basket = basket();

        basket.post(Submission.of(basket.get()).set("status", "FINAL").set("total", "200"));

        assertThat(List.of(basket.bound().status(), basket.bound().total())).containsExactly(Status.FINAL, "200");
    }

    @CrispyForm(rules = ByPlace.class)
    record Placed(List<Line> lines) {}

    static class ByPlace implements FormRules {
        @Override
        public void apply(RuleContext form) {
            form.value("lines", List.class);
            form.require("lines[0].cost");
        }
    }

    @Test
    void aPlaceInAListIsNotTakenForARowsNumber() {
        assertThatThrownBy(() -> app.render(new Placed(List.of()))).hasMessageContaining("form.rows(\"lines\")");
    }
}
