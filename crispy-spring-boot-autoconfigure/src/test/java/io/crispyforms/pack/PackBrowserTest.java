package io.crispyforms.pack;

import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.pack.Catalogue.Rendering;
import io.crispyforms.pack.Catalogue.State;
import io.crispyforms.support.Axe;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Packs;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Each pack with its real stylesheet and scripts. */
class PackBrowserTest {

    /** Opens all panels, since axe and the eye pass over what is closed. */
    private static final String OPEN_ALL = """
            document.querySelectorAll('details').forEach(details => details.open = true);
            document.querySelectorAll('[data-crispy-panel]').forEach(panel => Object.assign(panel.style, {display: 'block', position: 'static', visibility: 'visible', height: 'auto', margin: 0}));
            """;

    @CrispyForm
    public record Booking(@NotBlank String name, @NotBlank String email) {}

    @Packs
    void everyErrorIsVisibleAndAxeFindsNoFault(String pack) {
        for (FormStyle style : FormStyle.values()) {
            List<Rendering> renderings = Catalogue.in(pack, style);
            RemoteWebDriver browser = open(pack, renderings, 1200);
            assertThat(Headless.consoleErrors()).isEmpty();
            browser.executeScript(OPEN_ALL);

            // innerText leaves out what is not rendered.
            List<?> seen = (List<?>) browser.executeScript("""
                    return [...document.querySelectorAll('[id$="-errors"]')]
                        .filter(errors => errors.checkVisibility({opacityProperty: true, visibilityProperty: true}))
                        .filter(errors => errors.getBoundingClientRect().width > 20 && errors.getBoundingClientRect().height > 10)
                        .map(errors => errors.closest('form').querySelector('[id^=div_], fieldset[id]').id + ' ' + errors.innerText)""");
            for (Rendering rendering : renderings) {
                assertThat(rendering.errors())
                        .allMatch(error -> seen.stream()
                                .map(Object::toString)
                                .anyMatch(text -> text.contains(rendering.id()) && text.contains(error)));
            }

            assertThat(Axe.violations()).as("%s, %s", pack, style).isEmpty();
        }
    }

    @Packs
    void nothingIsWiderThanAPhone(String pack) {
        RemoteWebDriver browser = open(
                pack,
                Catalogue.in(pack).stream()
                        .filter(one -> one.state() == State.INVALID)
                        .toList(),
                360);

        assertThat((List<?>) browser.executeScript("""
                return [...document.querySelectorAll('form :is(input, select, textarea, button, label, [id$="-errors"])')]
                    .filter(element => element.getBoundingClientRect().right > document.documentElement.clientWidth)
                    .map(element => element.outerHTML)""")).isEmpty();
    }

    @Packs
    void fiveColumnsAreEquallyWideAndFillTheirRow(String pack) {
        FormEndpoint<Specimen> endpoint = PackApp.get()
                .mount(new FormEndpoint<Specimen>() {})
                .pack(pack)
                .helper(FormHelper.create().layout(row("name", "email", "phone", "search", "website"), field("notes")));
        RemoteWebDriver browser = Headless.open(endpoint.url());
        var first = browser.findElement(By.id("form_name")).getRect();
        var last = browser.findElement(By.id("form_website")).getRect();
        var whole = browser.findElement(By.id("form_notes")).getRect();

        assertThat(List.of(first.width - last.width, first.y - last.y, last.x + last.width - whole.x - whole.width))
                .allMatch(gap -> Math.abs(gap) <= 1);
    }

    @Packs
    void thePanelWithTheErrorOpensForTheBrowserAndForTheServer(String pack) {
        for (LayoutObject panels : List.of(
                tabHolder(tab("One", "name"), tab("Two", "email")),
                accordion(accordionGroup("One", "name"), accordionGroup("Two", "email")),
                layout(field("name"), modal("Two", "email")),
                tabHolder(
                        tab("One", "name"),
                        tab(
                                "Two",
                                accordion(accordionGroup("Inner", modal("Innermost", "email"))
                                        .active(false)))))) {
            FormHelper helper = FormHelper.create()
                    .layout(
                            panels,
                            submit("save", "Save"),
                            submit("force", "Force").novalidate());
            FormEndpoint<Booking> endpoint = PackApp.get()
                    .mount(new FormEndpoint<Booking>() {})
                    .pack(pack)
                    .helper(helper)
                    .showing(new Booking("Ada", null));
            RemoteWebDriver browser = Headless.open(endpoint.url());

            browser.findElement(By.name("save")).click();
            Headless.await(() -> browser.findElement(By.id("form_email")).isDisplayed());
            assertThat(browser.switchTo().activeElement().getDomAttribute("id"))
                    .as("focus in %s", panels)
                    .isEqualTo("form_email");
            assertThat(endpoint.result()).isNull();

            Headless.open(endpoint.url());
            Headless.clickAndLoad(By.name("force"));
            Headless.await(() -> browser.findElement(By.id("form_email-errors")).isDisplayed());
            assertThat(Headless.consoleErrors()).isEmpty();
        }
    }

    @Packs
    void theSummaryTakesTheFocusAndItsLinksOpenPanels(String pack) {
        FormHelper helper =
                FormHelper.create().novalidate(true).layout(tabHolder(tab("One", "name"), tab("Two", "email")));
        RemoteWebDriver browser = Headless.open(PackApp.get()
                .mount(new FormEndpoint<Booking>() {})
                .pack(pack)
                .helper(helper)
                .url());

        Headless.clickAndLoad(By.cssSelector("[type=submit]"));
        assertThat(browser.switchTo().activeElement().getDomAttribute("data-crispy-errors"))
                .isNotNull();

        browser.findElement(By.partialLinkText("Email")).click();
        assertThat(browser.switchTo().activeElement().getDomAttribute("id")).isEqualTo("form_email");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap4", "bootstrap5"})
    void aDialogThatTheServerOpenedShowsWithoutScriptAndClosesWithIt(String pack) {
        FormHelper helper = FormHelper.create().novalidate(true).layout(modal("Details", "name", "email"));
        String url = PackApp.get()
                .mount(new FormEndpoint<Booking>() {})
                .pack(pack)
                .helper(helper)
                .url();

        RemoteWebDriver browser = Headless.open(url, 1200, false);
        browser.findElement(By.cssSelector("[type=submit]")).click();
        Headless.await(() -> browser.findElement(By.id("form_name-errors")).isDisplayed());

        Headless.open(url);
        Headless.clickAndLoad(By.cssSelector("[type=submit]"));
        Headless.await(() -> browser.findElement(By.id("form_name-errors")).isDisplayed());
        browser.findElement(By.cssSelector(".modal-footer button")).click();
        Headless.await(
                () -> browser.findElements(By.cssSelector(".modal-backdrop")).isEmpty());
        assertThat(browser.findElement(By.id("form_name")).isDisplayed()).isFalse();
    }

    @Packs
    void anAlertCanBeDismissed(String pack) {
        FormHelper helper =
                FormHelper.create().layout(alert("Hello").id("hello").dismissible(true), field("name"));
        RemoteWebDriver browser = Headless.open(PackApp.get()
                .mount(new FormEndpoint<Booking>() {})
                .pack(pack)
                .helper(helper)
                .url());

        browser.findElement(By.cssSelector("#hello button")).click();

        assertThat(browser.findElements(By.id("hello"))).isEmpty();
    }

    private static RemoteWebDriver open(String pack, List<Rendering> renderings, int width) {
        return Headless.open(PackApp.get().url(Catalogue.page(pack, renderings)), width, true);
    }

    /** With {@code -Dscreenshots} it also leaves pictures of the catalogue in {@code target/screenshots}. */
    @Packs
    void nothingSticksOutOfARightToLeftPage(String pack) {
        for (Locale locale : List.of(Locale.ENGLISH, Locale.forLanguageTag("ar"))) {
            String body = Catalogue.in(pack).stream()
                    .filter(one -> one.state() == State.FILLED && !one.id().contains("inline"))
                    .map(Rendering::html)
                    .collect(Collectors.joining("<hr>"));
            String source =
                    "<html th:replace=\"~{crispy_page :: page(~{::title}, ~{::div})}\"><title>Form</title><div>[(${body})]</div></html>";
            String html = PackApp.get()
                    .html(MockMvcRequestBuilders.get(
                                    PackApp.get().serve(source, Map.of("crispyPack", pack, "body", body)))
                            .locale(locale));
            RemoteWebDriver browser = Headless.open(
                    PackApp.get().url(PackApp.get().serve("[(${html})]", Map.of("html", html))), 1000, true);
            if (System.getProperty("screenshots") != null) {
                Headless.screenshot("catalogue-" + pack + "-" + locale);
            }

            assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                    .as("%s", locale)
                    .isLessThanOrEqualTo(1000);
        }
    }
}
