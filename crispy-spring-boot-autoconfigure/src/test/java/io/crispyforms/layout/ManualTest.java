package io.crispyforms.layout;

import static io.crispyforms.layout.Layouts.cancel;
import static io.crispyforms.layout.Layouts.field;
import static io.crispyforms.layout.Layouts.fieldset;
import static io.crispyforms.layout.Layouts.formActions;
import static io.crispyforms.layout.Layouts.html;
import static io.crispyforms.layout.Layouts.inlineRadios;
import static io.crispyforms.layout.Layouts.layout;
import static io.crispyforms.layout.Layouts.message;
import static io.crispyforms.layout.Layouts.prependedText;
import static io.crispyforms.layout.Layouts.remainingFields;
import static io.crispyforms.layout.Layouts.row;
import static io.crispyforms.layout.Layouts.submit;
import static io.crispyforms.layout.Layouts.switchField;
import static io.crispyforms.layout.Layouts.tab;
import static io.crispyforms.layout.Layouts.tabHolder;
import static io.crispyforms.layout.Layouts.template;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Packs;
import io.crispyforms.support.TestApp;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The examples of {@code docs/layouts.md}. Their pictures, and those of the packs, go to {@code target/screenshots}. */
class ManualTest {

    private static final Layout NAME = layout(row("firstName", "lastName"));

    record User(String name) {}

    @Packs
    void oneHelperInEveryPack(String pack) {
        FormHelper helper = FormHelper.create()
                .layout(field("firstName"), prependedText("email", "@"), inlineRadios("plan"), switchField("news"));

        Document page = show(helper, pack, 340, true, "pack-" + pack);

        assertThat(page.select("[aria-invalid]").eachAttr("name")).containsExactly("firstName");
    }

    @Test
    void aLayout() {
        FormHelper helper = FormHelper.create()
                .layout(
                        fieldset("Name", row("firstName", "lastName")),
                        prependedText("email", "@"),
                        inlineRadios("plan"),
                        switchField("news"),
                        formActions(submit("save", "Save"), cancel("/members")));

        assertThat(Member.fields(show(helper, "bootstrap5", 780, false, "layout")))
                .containsExactly("firstName", "lastName", "email", "plan", "news");
    }

    @Test
    void theLayoutOfTheReadme() {
        FormHelper helper = FormHelper.create()
                .layout(
                        tabHolder(
                                tab("You", row("firstName", "lastName"), prependedText("email", "@")),
                                tab("Plan", inlineRadios("plan"), remainingFields())),
                        formActions(submit("save", "Sign up")));

        assertThat(Member.fields(Member.render(helper)))
                .startsWith("firstName", "lastName", "email", "plan", "password");
    }

    @Test
    void aHorizontalForm() {
        FormHelper helper = FormHelper.create().horizontal().layout("firstName", "email", "news");

        assertThat(show(helper, "bootstrap5", 780, false, "horizontal").select("label.col-sm-3"))
                .hasSize(2);
    }

    @Test
    void anInlineForm() {
        FormHelper helper =
                FormHelper.create().method("get").inline().submitLabel("Search").layout("lastName", "news");

        assertThat(show(helper, "bootstrap5", 780, false, "inline")
                        .select("form[method=get] [placeholder='Last name']"))
                .hasSize(1);
    }

    @Test
    void theTabWithTheErrorIsOpen() {
        FormHelper helper = FormHelper.create()
                .layout(tabHolder(tab("Plan", "plan", "trials"), tab("Person", NAME, field("email"))));

        assertThat(show(helper, "bootstrap5", 780, true, "tabs")
                        .select("[role=tab][aria-selected=true]")
                        .text())
                .isEqualTo("Person");
    }

    @Test
    void classesAndAttributes() {
        boolean locked = false;
        Document page = Member.render(
                field("email").readonly(locked).cssClass("text-end").attr("autocomplete", "email"),
                submit("save", "Save").removeClass("btn-primary").cssClass("btn-outline-dark"));

        assertThat(
                        page.select(
                                "input.form-control.text-end[autocomplete=email]:not([readonly]), .btn.btn-outline-dark:not(.btn-primary)"))
                .hasSize(2);
    }

    @Test
    void texts() {
        FormHelper helper = FormHelper.create()
                .layout(
                        fieldset(
                                template("Settings of {{ user.name }}"),
                                field("news").label(SafeHtml.trusted("Send me the <a href='/news'>news</a>"))),
                        html("<p>Signed in as <b>{{ user.name }}</b></p>"),
                        submit("save", message("crispy.submit")));

        Document page =
                TestApp.shared().page("""
<crispy:form model="member" helper="${helper}"/>""", Map.of("member", Member.ADA, "helper", helper, "user", new User("<Ada>")));

        assertThat(page.select("legend, label a, p > b, button").eachText())
                .containsExactly("Settings of <Ada>", "news", "<Ada>", "Submit");
    }

    @Test
    void aHelperCanSwitchAsyncOffAgain() {
        assertThat(Member.render(FormHelper.create().async()).select("form[data-crispy-async]"))
                .hasSize(1);
        assertThat(Member.render(FormHelper.create().async().async(false)).select("form[data-crispy-async]"))
                .isEmpty();
    }

    private static Document show(FormHelper helper, String pack, int width, boolean rejected, String picture) {
        FormEndpoint<Member> endpoint = Member.endpoint(helper.novalidate(true))
                .pack(pack)
                .showing(Member.ADA)
                .template(FormEndpoint.PAGE
                        .replace("<h1>Form</h1>", "")
                        .replace("container", "container-fluid crispy-page")
                        .replace("<html", "<html style='font-family: sans-serif'")
                        .replace("<body>", "<body style='margin: 0'>")
                        .replace("<main ", "<main style='padding: 12px' "));
        RemoteWebDriver browser = Headless.open(endpoint.url(), width, true);
        if (rejected) {
            browser.executeScript("document.forms[0].firstName.value = ''");
            Headless.clickAndLoad(By.cssSelector("[type=submit]"));
            browser.executeScript("document.activeElement.blur()");
        }
        Headless.screenshot(picture);
        return Jsoup.parse(browser.getPageSource());
    }
}
