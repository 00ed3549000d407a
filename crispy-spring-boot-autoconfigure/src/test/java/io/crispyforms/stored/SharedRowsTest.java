package io.crispyforms.stored;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.springframework.validation.BindingResult;

/** A list that changes while a page shows it. */
class SharedRowsTest {
    record Item(@NotBlank String name, Integer qty) {}

    @CrispyForm
    record Basket(String owner, String note, List<@Valid Item> items) {}

    private static final Item APPLE = new Item("apple", 1);
    private static final Item PEAR = new Item("pear", 2);
    private static final Item PLUM = new Item("plum", 3);

    private volatile Basket stored = new Basket("Ada", null, List.of(APPLE, PEAR, PLUM));
    private final FormEndpoint<Basket> form = TestApp.shared()
            .mount(new FormEndpoint<Basket>() {})
            .preload(() -> stored)
            .afterBinding(errors -> stored = errors.hasErrors() ? stored : (Basket) errors.getTarget());

    private void store(Item... items) {
        stored = new Basket("Ada", null, List.of(items));
    }

    @Test
    void aPostRemovesOnlyRowsThatItsPageShowed() {
        Document page = form.get();
        store(APPLE, new Item("fig", 4), PEAR, PLUM);

        form.post(Submission.of(page).set("_remove:items[2]", "on").set("items[1].qty", "20"));

        assertThat(stored.items()).containsExactly(APPLE, new Item("fig", 4), new Item("pear", 20));
    }

    @Test
    void anEditFindsItsRowAfterSomeoneHasSortedTheList() {
        Document page = form.get();
        store(PLUM, PEAR, APPLE);

        form.post(Submission.of(page).set("items[0].qty", "10"));

        assertThat(stored.items()).containsExactlyInAnyOrder(new Item("apple", 10), PEAR, PLUM);
    }

    @Test
    void aRepeatedPostChangesNothingMore() {
        Submission post = Submission.of(form.get())
                .set("_remove:items[0]", "on")
                .set("items[1].qty", "20")
                .set("items[3].name", "fig");

        form.post(post);
        form.post(post);

        assertThat(form.result().getAllErrors()).isEmpty();
        assertThat(stored.items()).containsExactly(new Item("pear", 20), PLUM, new Item("fig", null));
    }

    @Test
    void twoEditsOfARowWithNoKeyAreBothShownAndTheVisitorDecides() {
        Document page = form.get();
        store(APPLE, new Item("pear", 5), PLUM);

        Document answer = form.post(Submission.of(page).set("items[1].qty", "20"));

        assertThat(form.result().getGlobalError().getCode()).isEqualTo("crispy.rowsChanged");
        assertThat(answer.select("[name$=.qty][value]").eachAttr("value")).containsExactly("1", "5", "20", "3");
        form.post(Submission.of(answer).set("_remove:items[1]", "on"));
        assertThat(stored.items()).containsExactly(APPLE, new Item("pear", 20), PLUM);
    }

    @Test
    void aRejectedPostStillKeepsARowThatArrivesBeforeItIsMended() {
        Document rejected = form.post(
                Submission.of(form.get()).set("_remove:items[0]", "on").set("items[1].name", ""));
        store(APPLE, PEAR, PLUM, new Item("fig", 4));

        form.post(Submission.of(rejected).set("items[0].name", "quince"));

        assertThat(stored.items()).containsExactly(new Item("quince", 2), PLUM, new Item("fig", 4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void afterBackAValueNeverMovesToAnotherRow(boolean scripts) {
        RemoteWebDriver browser = Headless.open(form.url(), 1200, scripts);
        withoutPageCache(browser);
        browser.findElement(By.cssSelector(scripts ? "[data-crispy-remove]" : "[name='_remove:items[0]']"))
                .click();
        type(browser, "items[1].qty", "20");
        submit(browser);

        browser.navigate().back();
        submit(browser);

        assertThat(form.result().getAllErrors()).isEmpty();
        assertThat(stored.items()).containsExactly(new Item("pear", 20), PLUM);
    }

    @Test
    void aHandWrittenFormIsSafeAfterBackToo() {
        form.template(FormEndpoint.PAGE.replaceFirst(
                "<crispy:form .*?/>",
                "<form method=\"post\"><crispy:fields model=\"form\"/><button type=\"submit\">Save</button></form>"));
        RemoteWebDriver browser = Headless.open(form.url());
        withoutPageCache(browser);
        browser.findElement(By.cssSelector("[data-crispy-remove]")).click();
        type(browser, "items[1].qty", "20");
        submit(browser);

        browser.navigate().back();
        submit(browser);

        assertThat(stored.items()).containsExactly(new Item("pear", 20), PLUM);
    }

    @Test
    void aReloadSendsThePostAgainAndChangesNothingMore() {
        RemoteWebDriver browser = Headless.open(form.url());
        browser.findElement(By.cssSelector("[data-crispy-remove]")).click();
        type(browser, "items[3].name", "fig");
        submit(browser);
        BindingResult first = form.result();

        browser.navigate().refresh();

        assertThat(form.result()).isNotSameAs(first);
        assertThat(stored.items()).containsExactly(PEAR, PLUM, new Item("fig", null));
    }

    @Test
    void twoTabsEachKeepTheRowThatTheOtherAdded() {
        RemoteWebDriver browser = Headless.open(form.url());
        String first = browser.getWindowHandle();
        browser.switchTo().newWindow(WindowType.TAB).get(form.url());
        type(browser, "items[3].name", "fig");
        submit(browser);
        browser.close();

        browser.switchTo().window(first);
        type(browser, "items[3].name", "lime");
        submit(browser);

        assertThat(stored.items())
                .extracting(Item::name)
                .containsExactlyInAnyOrder("apple", "pear", "plum", "fig", "lime");
    }

    /** A page that holds a lock is not kept in the back-forward cache. With the HTTP cache off, Back loads it anew. */
    private static void withoutPageCache(RemoteWebDriver browser) {
        Headless.chromium().executeCdpCommand("Network.enable", Map.of());
        Headless.chromium().executeCdpCommand("Network.setCacheDisabled", Map.of("cacheDisabled", true));
        browser.executeScript("navigator.locks.request('page', () => new Promise(() => {}))");
    }

    private static void type(RemoteWebDriver browser, String name, String text) {
        browser.findElement(By.name(name)).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    private static void submit(RemoteWebDriver browser) {
        Headless.clickAndLoad(By.cssSelector("[type=submit]"));
    }
}
