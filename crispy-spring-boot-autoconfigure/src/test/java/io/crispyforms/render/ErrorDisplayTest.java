package io.crispyforms.render;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ErrorDisplayTest {

    private final TestApp app = TestApp.shared();

    @CrispyForm(rows = "second, first", exclude = "internal")
    record Form(
            @NotBlank @CrispyField(help = "Help") String first,
            @NotBlank String second,
            @NotNull @CrispyField(widget = Widget.HIDDEN) Long token,
            @NotNull String internal) {}

    record SpringsOwn(int age, String name, LocalDate day) {}

    @Test
    void anErrorStandsAtItsFieldAndIsTiedToTheControl() {
        Document page = app.mount(new FormEndpoint<Form>() {}).post("first", "", "second", "b");

        Element control = page.expectFirst("#div_form_first.has-error input[aria-invalid=true]");
        assertThat(Stream.of(control.attr("aria-describedby").split(" "))
                        .map(id -> page.getElementById(id).text()))
                .containsExactly("Fill in this field.", "Help");
        assertThat(page.select("#div_form_second.has-error, #form_second[aria-invalid]"))
                .isEmpty();
    }

    @Test
    void theAlertOnTopHoldsWhatNoFieldShowsAndLinksToTheRestInLayoutOrder() {
        Document page = app.mount(new FormEndpoint<Form>() {})
                .afterBinding(errors -> errors.reject("closed", "We are closed."))
                .post("first", "");

        Element alert = page.expectFirst("form > .alert.alert-danger[role=alert]:first-child");
        assertThat(alert.select("li:not(:has(a))").eachText())
                .startsWith("We are closed.")
                .containsExactlyInAnyOrder(
                        "We are closed.", "Token: Fill in this field.", "Internal: Fill in this field.");
        assertThat(alert.select("a").eachAttr("href")).containsExactly("#form_second", "#form_first");
    }

    @Test
    void anErrorOfAFieldThatTheLayoutLeavesOutIsInTheAlert() {
        Document page = app.mount(new FormEndpoint<Form>() {})
                .helper(FormHelper.create().layout("first"))
                .post("first", "a");

        assertThat(page.select(".alert li").eachText()).contains("Second: Fill in this field.");
        assertThat(page.select(".alert a")).isEmpty();
    }

    @Test
    void anErrorWithNoMessageIsStillPutInWords() {
        Document page = app.mount(new FormEndpoint<Form>() {})
                .afterBinding(errors -> errors.rejectValue("first", "unknown.code"))
                .post("first", "a");

        assertThat(page.expectFirst("#form_first-errors").text()).isEqualTo("Enter a valid value.");
    }

    @Test
    void theSummaryCanStandByItselfAndIsThenNotRepeated() {
        Document page = app.mount(new FormEndpoint<Form>() {})
                .template("<header><crispy:errors model='form'/></header><crispy:fields model='form'/>")
                .post("first", "");

        assertThat(page.select(".alert")).hasSize(1);
        assertThat(page.select("header .alert a").eachAttr("href")).containsExactly("#form_second", "#form_first");
    }

    @Test
    void aValidFormHasNoAlert() {
        assertThat(app.mount(new FormEndpoint<Form>() {}).get().select(".alert, .has-error, .has-success"))
                .isEmpty();
    }

    @Test
    void aRecordThatSpringFailedToBindStillShowsItsInputAndHumanErrors() {
        Document page =
                app.mount(new FormEndpoint<SpringsOwn>() {}).post("age", "old", "name", "Ada", "day", "2020-02-03");

        assertThat(page.select("input").eachAttr("value")).containsExactly("old", "Ada", "2020-02-03");
        assertThat(page.expectFirst("#form_age-errors").text()).isEqualTo("Enter a whole number.");
    }
}
