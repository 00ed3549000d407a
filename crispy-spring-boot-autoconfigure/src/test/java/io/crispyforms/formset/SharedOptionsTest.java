package io.crispyforms.formset;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.NuChecker;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.springframework.validation.FieldError;

/** Many rows with one long list of options. */
class SharedOptionsTest {
    static final AtomicInteger CALLS = new AtomicInteger();

    public static class Articles implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            CALLS.incrementAndGet();
            String shop = context.value("shop", String.class);
            return IntStream.range(0, 2500)
                    .mapToObj(i -> Choice.of(i, shop + " article number " + i).group("Shelf " + i / 500))
                    .toList();
        }
    }

    record Line(
            String shop,
            @NotNull @CrispyField(choices = Articles.class) Integer article,
            Integer qty) {}

    @CrispyForm
    record Order(List<@Valid Line> l) {}

    private final TestApp app = TestApp.shared();

    private FormEndpoint<Order> order(int rows) {
        return app.mount(new FormEndpoint<Order>() {})
                .showing(new Order(IntStream.range(0, rows)
                        .mapToObj(i -> new Line("A", i, 1))
                        .toList()));
    }

    @Test
    void aThousandRowsMakeTheRoundTripWithFewCopiesOfTheList() {
        FormEndpoint<Order> form = order(1000);
        CALLS.set(0);
        Document page = form.get();

        assertThat(page.select("option").size()).isLessThan(20_000);
        assertThat(CALLS).as("once for the shop, and once for the blank row").hasValue(2);
        form.post(Submission.of(page).set("_other:l[999].article", "7"));
        assertThat(form.bound().l()).hasSize(1000).endsWith(new Line("A", 998, 1), new Line("A", 7, 1));
        form.post(Submission.of(page).set("_other:l[999].article", "A article number 8"));
        assertThat(form.bound().l()).endsWith(new Line("A", 8, 1));
        Document refused = form.post(
                Submission.of(page).set("_other:l[999].article", "2500").set("_other:l[0].qty", "9"));
        assertThat(Submission.of(refused).parameters())
                .containsEntry("l[999].article", List.of("999"))
                .containsEntry("_other:l[999].article", List.of("2500"));
        assertThat(form.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactly("l[999].article");
    }

    @Test
    void theMarkupIsValid() throws Exception {
        assertThat(NuChecker.faults(order(6).get().select("form").outerHtml())).isEmpty();
    }

    @Test
    void aSelectGetsItsOptionsWhenItIsUsedAlsoInAnAddedRow() {
        FormEndpoint<Order> form = order(8);
        RemoteWebDriver browser = Headless.open(form.url());

        browser.findElement(By.name("l[7].shop")).sendKeys(Keys.TAB);
        assertThat(browser.findElement(By.name("l[7].article")).getDomProperty("value"))
                .isEqualTo("7");
        browser.findElement(By.cssSelector("[name='l[7].article'] [value='2499']"))
                .click();
        browser.findElement(By.cssSelector("[data-crispy-add]")).click();
        browser.findElement(By.name("l[9].shop")).sendKeys(Keys.TAB);
        browser.findElement(By.cssSelector("[name='l[9].article'] [value='3']")).click();
        Headless.clickAndLoad(By.cssSelector("[type=submit]"));

        assertThat(form.bound().l()).extracting(Line::article).containsExactly(0, 1, 2, 3, 4, 5, 6, 2499, 3);
    }

    @Test
    void withoutTheScriptATextInputOffersTheList() {
        FormEndpoint<Order> form = order(8);
        RemoteWebDriver browser = Headless.open(form.url(), 1200, false);
        WebElement other = browser.findElement(By.name("_other:l[7].article"));

        assertThat(browser.executeScript("return arguments[0].list.options.length", other))
                .isEqualTo(2500L);
        other.sendKeys("2499");
        Headless.clickAndLoad(By.cssSelector("[type=submit]"));

        assertThat(form.bound().l().get(7).article()).isEqualTo(2499);
    }
}
