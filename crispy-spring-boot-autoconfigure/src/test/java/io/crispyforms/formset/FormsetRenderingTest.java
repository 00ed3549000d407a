package io.crispyforms.formset;

import static io.crispyforms.formset.Orders.*;
import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.formset.Orders.Line;
import io.crispyforms.formset.Orders.Order;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Packs;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormsetRenderingTest {

    private final TestApp app = TestApp.shared();

    private Document render(Object form, LayoutObject... layout) {
        return app.render(form, FormHelper.create().layout(layout));
    }

    @Test
    void aListIsAFormsetInTheDefaultLayout() {
        Document page = app.render(order("a", "b"));

        assertThat(page.select("form")).hasSize(1);
        assertThat(shown(page, "form [data-crispy-formset] legend").eachText())
                .containsExactly("Lines", "Row 1", "Row 2", "Row 3");
        assertThat(shown(page, "[name$=.sku]").eachAttr("id"))
                .containsExactly("form_lines_0_sku", "form_lines_1_sku", "form_lines_2_sku");
        assertThat(shown(page, "[data-crispy-no-js] input").eachAttr("name"))
                .containsExactly("_remove:lines[0]", "_remove:lines[1]");
    }

    @Packs
    void aTableFollowsTheRowLayoutAndLabelsEveryCell(String pack) {
        FormHelper helper = FormHelper.create()
                .layout(
                        field("customer"),
                        formset("lines")
                                .table()
                                .rows(row("quantity", "sku"))
                                .extra(2)
                                .addLabel("Add a line"));
        Document page = app.render(order("a"), helper.templatePack(pack));

        assertThat(page.select("thead th").eachText()).containsExactly("Quantity*", "Sku*", "Actions");
        assertThat(shown(page, "tbody tr"))
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.children()).hasSize(3));
        assertThat(shown(page, "tbody td:first-child input:not([type=hidden])").eachAttr("name"))
                .allMatch(name -> name.endsWith(".quantity"));
        assertThat(shown(page, "tbody input:not([type=hidden])"))
                .allSatisfy(input -> assertThat(input.closest("label") != null
                                || !page.select("label[for=" + input.id() + "]").isEmpty())
                        .isTrue());
        assertThat(shown(page, "[id]").eachAttr("id")).doesNotHaveDuplicates();
        assertThat(page.select("[data-crispy-add]").text()).isEqualTo("Add a line");
    }

    @Test
    void aLayoutCanBeChosenForEachRowAndTheColumnsStillLineUp() {
        Document page = render(
                order("a", "b"),
                formset("lines").table().rows(row -> row.first() ? layout("sku") : layout("quantity", "sku")));

        assertThat(page.select("thead th").eachText()).containsExactly("Sku*", "Quantity*", "Actions");
        assertThat(shown(page, "tbody td:nth-child(2)").stream()
                        .map(cell -> cell.select("input").attr("name")))
                .containsExactly("", "lines[1].quantity", "lines[2].quantity");
    }

    @Test
    void rowTextsKnowTheRowsPlaceAndItem() {
        Document page = render(
                order("a", "<b>"),
                formset("lines")
                        .rowTitle(template("Line {{ row.number }}"))
                        .rows(field("sku")
                                .help(template("{{ row.index }} {{ row.first }} {{ row.last }} {{ row.item.sku }}"))
                                .attr("data-n", template("{{ row.number }}"))));

        assertThat(shown(page, "[data-crispy-row] > legend").eachText()).containsExactly("Line 1", "Line 2", "Line 3");
        assertThat(shown(page, "[id$=-help]").eachText())
                .containsExactly("0 true false a", "1 false false <b>", "2 false true");
        assertThat(shown(page, "[data-n]").eachAttr("data-n")).containsExactly("1", "2", "3");
    }

    @CrispyForm
    record Poll(@Size(min = 2, max = 3) List<@NotBlank String> options) {}

    @ParameterizedTest
    @CsvSource({"0, 0, 2", "0, 9, 3", "2, 1, 3", "2, 0, 2", "3, 1, 3", "4, 1, 4"})
    void blankRowsReachTheMinimumAndStopAtTheMaximum(int existing, int extra, int rows) {
        Document page = render(
                new Poll(Collections.nCopies(existing, "x")), formset("options").extra(extra));

        assertThat(shown(page, "[data-crispy-row]")).hasSize(rows);
        assertThat(page.select("[data-crispy-min=2][data-crispy-max=3]")).hasSize(1);
    }

    @Test
    void eachValueOfAListIsLabelledWithItsNumber() {
        assertThat(shown(app.render(new Poll(List.of())), "label").eachText())
                .containsExactly("Options 1*", "Options 2*");
    }

    @Test
    void errorsOfTheWholeListStandUnderTheFormsetsErrorTitle() {
        Document page = app.mount(new FormEndpoint<Poll>() {})
                .helper(FormHelper.create().formsetErrorTitle("Count again."))
                .post("options[0]", "one");

        assertThat(page.select("#form_options > #form_options-errors").text())
                .isEqualTo("Count again. Fill in at least 2 rows.");
        assertThat(page.select("#form_options").attr("aria-describedby")).isEqualTo("form_options-errors");
        assertThat(page.select("[data-crispy-errors] a").attr("href")).isEqualTo("#form_options");
    }

    @Test
    void rowsCarryConstraintsButABlankRowDemandsNothing() {
        Document page = app.render(order("a"));

        assertThat(page.select("[name^=lines][required]").eachAttr("name"))
                .containsExactly("lines[0].sku", "lines[0].quantity");
        assertThat(page.select("[name$=.sku]").eachAttr("maxlength")).containsExactly("10", "10", "10");
        assertThat(page.select("[name$=.quantity]").eachAttr("min")).containsExactly("1", "1", "1");
    }

    @Test
    void eachKindOfButtonCanBeLeftOut() {
        Document page = render(
                order("a"),
                formset("lines").table().canAdd(false).canRemove(false).canReorder(false));

        assertThat(page.select("[data-crispy-formset] button, template, [type=checkbox]"))
                .isEmpty();
        assertThat(page.select("th")).hasSize(2);
        assertThat(page.select("td")).hasSize(2);
    }

    record Bag(Set<String> tags) {}

    @Test
    void aSetCannotBeReordered() {
        Document page = app.render(new Bag(Set.of("a")));

        assertThat(page.select("[data-crispy-up]")).isEmpty();
        assertThat(page.select("[data-crispy-remove]")).isNotEmpty();
    }

    @Test
    void aFormInTheUrlCarriesTheOrderOnlyIfItIsAskedTo() {
        FormHelper get = FormHelper.create().method("get");

        assertThat(app.render(order("a"), get).select("[data-crispy-up], [name^=_rows], [name^=_keep]"))
                .isEmpty();
        assertThat(app.render(order("a"), get.layout(formset("lines").canReorder(true)))
                        .select("[data-crispy-order]"))
                .hasSize(1);
    }

    record Batch(List<Order> orders) {}

    @Test
    void fieldsThatShareATableCellShowTheirOwnLabels() {
        Document nested =
                render(new Batch(List.of(order("a"))), formset("orders").table());
        Document grouped = render(order("a"), formset("lines").table().rows(div("sku", "quantity")));

        assertThat(nested.expectFirst("label[for=form_orders_0_customer]").className())
                .contains("sr-only");
        assertThat(nested.expectFirst("label[for=form_orders_0_lines_0_sku]").className())
                .doesNotContain("sr-only");
        assertThat(grouped.expectFirst("label[for=form_lines_0_sku]").className())
                .doesNotContain("sr-only");
    }

    @Test
    void aFormsetCanStandInATabOrInAHandWrittenForm() {
        Document tabs = render(order("a"), tabHolder(tab("Customer", "customer"), tab("Lines", formset("lines"))));
        Document own = app.page("""
                <form method="post"><crispy:formset model="order" name="lines"/></form>""", Map.of("order", order("a")));

        assertThat(tabs.select("form .tab-pane:last-child [data-crispy-formset=lines]"))
                .hasSize(1);
        assertThat(values(own, "form [name$=.sku]")).containsExactly("a", "");
    }

    @Test
    void renderingLeavesTheListAsItIs() {
        List<Line> lines = new ArrayList<>();
        Element page = render(new Order("Ada", lines), field("lines[7].sku"));

        assertThat(page.select("input[type=text]").attr("name")).isEqualTo("lines[7].sku");
        assertThat(lines).isEmpty();
    }

    @Test
    void mistakesInALayoutAreNamed() {
        assertThatThrownBy(() -> render(order(), formset("customer")))
                .hasMessageContaining("formset('customer'), which is not a list of rows");
        assertThatThrownBy(() -> render(order(), formset("lines").rows(field("skew"))))
                .hasMessageContaining("Did you mean 'sku'?");
    }
}
