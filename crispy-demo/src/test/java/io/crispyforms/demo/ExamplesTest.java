package io.crispyforms.demo;

import static io.crispyforms.support.Browser.find;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.support.Headless;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Each example does what its page says. */
class ExamplesTest extends BrowserTest {

    @AfterEach
    void theConsoleHasNoError() {
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    @Test
    void theChosenPackAndLanguageStayFromPageToPage() {
        open("/");
        follow(".demo-switch a[href*=bootstrap5]");
        follow(".demo-switch a[lang=de]");
        follow(".demo-menu a[href='/signup-jsp']");

        assertThat(page().select("link[href*=bootstrap]").attr("href")).contains("/5.");
        assertThat(page().select("html").attr("lang")).isEqualTo("de");
        assertThat(texts("h1, .form-label")).startsWith("Registrierung in JSP", "Vorname*");
    }

    @Test
    void widgetsBindTheirTypesAndThePasswordIsNotShown(@TempDir Path folder) throws IOException {
        open("/widgets");
        type("#profile_name", "Ada");
        type("#profile_password", "correct horse");
        type("#profile_height", "1.65");
        choose("#profile_country", "Japan");
        find("[name=shirt][value=LARGE]").click();
        find("[name=interests][value=MUSIC]").click();
        find("#profile_photo")
                .sendKeys(Files.writeString(folder.resolve("me.png"), "x").toString());
        submit();

        assertThat(bound())
                .contains("\"height\" : 1.65", "\"JP\"", "\"LARGE\"", "[ \"MUSIC\" ]", "\"me.png\"")
                .doesNotContain("horse");
    }

    @Test
    void aFieldInAClosedTabIsPostedWithTheRest() {
        open("/layouts");
        type("#listing_title", "Desk");
        find("[role=tablist] li:nth-child(2) > *").click();
        type("#listing_width", "120");
        find("[role=tablist] li:nth-child(1) > *").click();
        follow("[name=save]");

        assertThat(bound()).contains("\"Desk\"", "\"width\" : 120");
    }

    @Test
    void theHorizontalFormPostsAndTheInlineOneGets() {
        open("/styles");
        type("#contact_name", "Ada");
        type("#contact_email", "ada@example.com");
        submit();
        assertThat(bound()).contains("ada@example.com");

        type("#search_keywords", "tea");
        follow("form[method=get] [type=submit]");
        assertThat(bound()).contains("\"keywords\" : \"tea\"");
    }

    @Test
    void onlyABusinessIsAskedForItsCompany() {
        open("/per-request");
        assertThat(page().select("#customer_company")).isEmpty();

        follow("a[href='/per-request/business']");
        type("#customer_name", "Ada");
        type("fieldset #customer_company", "Engines");
        submit();
        assertThat(bound()).contains("\"company\" : \"Engines\"");
    }

    @Test
    void oneFormIsRejectedAndTheOtherStaysBlank() {
        open("/two-forms");
        type("#login_email", "ada@example.com");
        type("#login_password", " ".repeat(8));
        submit();
        assertThat(page().select("[aria-invalid=true]").eachAttr("id")).containsExactly("login_password");
        assertThat(values("#login_email, #subscription_email")).containsExactly("ada@example.com", "");

        type("#subscription_email", "news@example.com");
        follow("form[action$=subscription] [type=submit]");
        assertThat(bound()).contains("news@example.com");
    }

    @Test
    void anAsyncFormIsRejectedWithoutAReloadAndThenFollowsTheRedirect() {
        open("/async");
        Headless.driver().executeScript("window.samePage = true");
        type("#account_username", "admin");
        type("#account_email", "ada@example.com");
        find("form [type=submit]").click();
        Headless.await(() -> find("form").getText().contains("That name is taken."));
        assertThat(Headless.driver().executeScript("return window.samePage")).isEqualTo(true);

        type("#account_username", "ada");
        submit();
        assertThat(bound()).contains("\"username\" : \"ada\"");
    }

    @Test
    void filesOutliveAMistake(@TempDir Path folder) throws IOException {
        open("/upload");
        type("#attachment_title", " ");
        find("#attachment_papers")
                .sendKeys(Files.writeString(folder.resolve("plan.txt"), "twelve bytes")
                        .toString());
        find("#attachment_papers-remove-0").click();
        submit();
        assertThat(texts(".crispy-file-name")).containsExactly("icon.svg", "notes.txt", "plan.txt");

        type("#attachment_title", "Notes");
        submit();

        assertThat(texts(".alert-success").toString())
                .contains("notes.txt was removed.", "Received plan.txt, 12 bytes.");
    }

    @Test
    void aFileOverTheLimitIsRefusedInWords(@TempDir Path folder) throws IOException {
        open("/upload");

        find("#attachment_papers")
                .sendKeys(Files.write(folder.resolve("film.pdf"), new byte[3_000_000])
                        .toString());

        assertThat(texts(".crispy-file-error"))
                .containsExactly("film.pdf is too large. Choose a file of at most 1 MB.");
    }

    @Test
    void aDraftIsResumedReviewedAndShown() {
        open("/draft");
        type("#talk_speaker", "Ada");
        find("#talk_format").click();
        type("#talk_email", "ada@example.com" + Keys.ENTER);
        Headless.await(() -> find("#talk_title").isDisplayed());

        open("/draft");
        assertThat(texts("[data-crispy-step-heading], [data-crispy-errors]")).containsExactly("Step 2 of 3 Your talk");
        type("#talk_summary", "Less markup.");
        type("#talk_minutes", "20");
        type("#talk_title", "Forms" + Keys.ENTER);
        Headless.await(() -> find(".crispy-display").isDisplayed());
        follow("[data-crispy-next]");

        assertThat(Headless.driver().getCurrentUrl()).endsWith("/draft/sent");
        assertThat(texts("dd"))
                .containsExactly("Ada", "ada@example.com", "Talk", "Forms", "20", "Less markup.", "Not given");
    }

    @Test
    void theOverridePutsTheErrorAboveTheControl() {
        open("/override");
        type("#survey_role", " ");
        type("#survey_forms", "3");
        submit();
        assertThat(page().select(".question-invalid > [id$=-errors] + input").eachAttr("name"))
                .containsExactly("role");

        type("#survey_role", "Tester");
        submit();
        assertThat(bound()).contains("Tester");
    }

    @Test
    void theCustomWidgetSuggestsAndBindsAZone() {
        open("/custom-widget");
        assertThat(page().select("datalist option").eachAttr("value")).contains("Europe/Lisbon");
        find("#call_time").sendKeys("0930A");
        type("#call_zone", "Europe/Lisbon");
        submit();

        assertThat(bound()).contains("09:30", "Europe/Lisbon");
    }

    @Test
    void theCustomPackWritesItsOwnPartsWhateverThePagesPack() {
        open("/custom-pack?pack=bootstrap5");
        assertThat(texts(".paper .paper-note")).containsExactly("(for the directions)");
        type(".paper-line", "Ada");
        follow(".paper-stamp");

        assertThat(bound()).contains("Ada");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap4", "bootstrap5"})
    void messagesSurviveOneRedirectAndCanBeDismissed(String pack) {
        open("/components?pack=" + pack);
        submit();
        assertThat(texts("main > .alert")).hasSize(2);

        find("main > .alert-success button").click();
        Headless.await(() -> texts("main > .alert").size() == 1);
        Headless.driver().navigate().refresh();
        assertThat(texts("main > .alert")).isEmpty();
    }

    @Test
    void aPostWithoutItsTokenIsRefused() {
        open("/components");
        Headless.driver().executeScript("document.querySelector('[name=_csrf]').remove()");
        submit();

        assertThat(find("h1").getText()).startsWith("The page has expired");
        assertThat(Headless.consoleErrors()).allMatch(error -> error.contains("403"));
    }
}
