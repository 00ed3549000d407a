package io.crispyforms.pack;

import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.control;
import static io.crispyforms.support.Browser.each;
import static io.crispyforms.support.Browser.find;
import static io.crispyforms.support.Browser.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.Axe;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Packs;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

/** Details of how a form looks, which hold in every pack. */
class LooksTest {

    record Entry(LocalDate day, LocalTime time, String who, String where, String what) {}

    @CrispyForm
    record Log(
            @NotBlank @CrispyField(help = "In full") String name, String nick, YearMonth month, List<Entry> entries) {}

    private static FormEndpoint<Log> form(String pack, LayoutObject... objects) {
        return TestApp.shared()
                .mount(new FormEndpoint<Log>() {})
                .pack(pack)
                .helper(FormHelper.create().novalidate(true).layout(objects));
    }

    private static String style(String selector, String property) {
        return find(selector).getCssValue(property);
    }

    @Packs
    void errorsButtonsAndTablesCanBeToldApartAndUsed(String pack) {
        Headless.open(
                form(
                                pack,
                                Layouts.field("name"),
                                Layouts.formset("entries").table().extra(3).canAdd(false),
                                Layouts.div(
                                        Layouts.strictButton("A").id("a"),
                                        Layouts.strictButton("B").id("b")))
                        .url(),
                1100,
                true);
        Headless.clickAndLoad(Browser.SUBMIT);
        Headless.screenshot("looks-" + pack);

        assertThat(style("#form_name-errors", "color")).isNotEqualTo(style("#form_name-help", "color"));
        assertThat(each("tbody tr", "id")).hasSize(3);
        assertThat(control("entries[0].who").getRect().width).isGreaterThan(120);
        assertThat(find("#b").getRect().x - find("#a").getRect().x - find("#a").getRect().width)
                .isGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource({
        "bootstrap2, btn-inverse, btn-default",
        "bootstrap3, btn-info, btn-default",
        "bootstrap4, btn-dark, btn-secondary",
        "bootstrap5, btn-outline-secondary, btn-secondary",
        "foundation, warning, secondary",
        "tailwind, bg-lime-300, bg-white",
        "uni_form, dangerAction, secondaryAction"
    })
    void aColourClassReplacesTheDefaultOne(String pack, String own, String usual) {
        Document page = form(
                        pack,
                        Layouts.strictButton("A").id("a").cssClass(own),
                        Layouts.strictButton("B").id("b").cssClass("wide"))
                .get();

        assertThat(page.expectFirst("#a").classNames()).contains(own).doesNotContain(usual);
        assertThat(page.expectFirst("#b").classNames()).contains("wide", usual);
    }

    @Packs
    void aMultiFieldIsMarkedAndRepeatsNoLabel(String pack) {
        Document page = form(
                        pack, Layouts.multiField("Who", Layouts.field("name").showLabel(true), Layouts.field("nick")))
                .get();

        assertThat(page.select("legend").text()).isEqualTo("Who*");
        assertThat(page.select("[placeholder]").eachAttr("name")).containsExactly("nick");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap2", "bootstrap3", "bootstrap4", "bootstrap5", "foundation", "tailwind"})
    void anAccordionClosesItsOtherGroupsUnlessItIsAlwaysOpen(String pack) {
        for (boolean several : List.of(false, true)) {
            Headless.open(form(
                            pack,
                            Layouts.accordion(
                                            Layouts.accordionGroup("One", "name"),
                                            Layouts.accordionGroup("Two", "nick")
                                                    .id("two"))
                                    .alwaysOpen(several))
                    .url());

            click("#two > summary, [aria-controls=two]");

            Headless.await(() ->
                    run("return ['name', 'nick'].map(name => document.forms[0][name].checkVisibility({visibilityProperty: true}))")
                            .equals(List.of(several, true)));
        }
    }

    @Test
    void theButtonOfAModalWithErrorsIsReadableInFoundation() {
        Headless.open(form("foundation", Layouts.modal("Who", "name")).url());
        String usual = style("[data-crispy-dialog]", "color");

        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(style("[data-crispy-dialog].crispy-has-error", "color")).isEqualTo(usual);
    }

    @Test
    void aLongAddOnShowsWholeInBootstrap2() {
        Headless.open(form("bootstrap2", Layouts.prependedText("nick", "https://example.org/"))
                .url());

        assertThat(each(".add-on", "scrollWidth")).hasSize(1).isEqualTo(each(".add-on", "clientWidth"));
    }

    @Packs
    void aNoticeFromTheScriptHasTheClassesOfAnAlert(String pack) {
        Document page = form(pack).helper(FormHelper.create().async()).get();

        assertThat(page.expectFirst("form").attr("data-crispy-notice"))
                .isEqualTo(page.expectFirst("[data-crispy-failed]").className());
    }

    @Packs
    void aModalTakesATitleClassAndDoesWithoutAFooter(String pack) {
        Document page = form(
                        pack, Layouts.modal("Who", "name").titleClass("loud").footer(false))
                .get();

        assertThat(page.select(".loud").text()).isEqualTo("Who");
        assertThat(page.select("button").eachText()).doesNotContain("Close");
    }

    @ParameterizedTest
    @CsvSource({"03/2026, 2026-03", "3.2026, 2026-03", "2026/3, 2026-03", "03/26,", "13/2026,", "03/2569,"})
    void aMonthIsReadAsItIsTypedWhereABrowserHasNoControlForIt(String typed, YearMonth month) {
        FormEndpoint<Log> form = form("bootstrap5", Layouts.field("month"));

        form.post("month", typed);

        assertThat(form.bound().month()).isEqualTo(month);
        assertThat(form.result().hasFieldErrors("month")).isEqualTo(month == null);
    }

    @Test
    void tailwindsStylesheetHasEveryClassThatThePackWrites() throws IOException {
        String css = new ClassPathResource("META-INF/resources/webjars/crispy-forms/tailwind.css")
                .getContentAsString(StandardCharsets.UTF_8)
                .replace("\\", "");
        Set<String> written = Catalogue.in("tailwind").stream()
                .flatMap(rendering -> rendering.parsed().select("[class]").stream())
                .flatMap(element -> element.classNames().stream())
                .collect(Collectors.toSet());

        assertThat(written)
                .hasSizeGreaterThan(150)
                .filteredOn(name -> !name.matches(
                        "crispy-.*|is-active|controls|requiredField|asteriskField|buttonHolder|extra|loud"))
                .allMatch(name -> css.contains("." + name));
    }

    @Test
    void tailwindIsReadableInTheDarkAndLeavesThePageAlone() {
        String page = PackApp.get()
                .serve(
                        "<html th:replace=\"~{crispy_page :: page(~{::title}, ~{::div})}\"><title>Form</title><div><h1>Form</h1>[(${body})]</div></html>",
                        Map.of(
                                "crispyPack",
                                "tailwind",
                                "body",
                                Catalogue.in("tailwind", FormStyle.STACKED).stream()
                                        .filter(one -> one.state() == Catalogue.State.INVALID)
                                        .map(Catalogue.Rendering::html)
                                        .collect(Collectors.joining())));
        for (String scheme : List.of("dark", "light")) {
            Headless.chromium()
                    .executeCdpCommand(
                            "Emulation.setEmulatedMedia",
                            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
            Headless.open(PackApp.get().url(page));
            run(
                    "document.querySelectorAll('dialog').forEach(dialog => dialog.close()); document.body.style.background = 'Canvas'");
            Headless.screenshot("tailwind-" + scheme);

            assertThat(Axe.contrastViolations()).as(scheme).isEmpty();
            assertThat(List.of(style("h1", "font-weight"), style("body", "margin-top")))
                    .containsExactly("700", "8px");
        }
    }
}
