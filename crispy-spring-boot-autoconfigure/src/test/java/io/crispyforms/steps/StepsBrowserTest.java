package io.crispyforms.steps;

import static io.crispyforms.support.Browser.await;
import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.control;
import static io.crispyforms.support.Browser.each;
import static io.crispyforms.support.Browser.find;
import static io.crispyforms.support.Browser.focused;
import static io.crispyforms.support.Browser.run;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Step;
import io.crispyforms.steps.Applications.Application;
import io.crispyforms.steps.Applications.Line;
import io.crispyforms.support.Axe;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.NuChecker;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** Steps as a visitor goes through them. */
class StepsBrowserTest {

    private final List<Application> saved = new CopyOnWriteArrayList<>();
    private final FormEndpoint<Application> form = Applications.endpoint(saved);

    private static void reach(String title) {
        Headless.await(() -> find("[data-crispy-step-heading]").getText().endsWith(title)
                && each("[aria-busy]", "id").isEmpty());
    }

    private static void firstStep(String name) {
        Browser.choose("kind", "PERSON");
        type("name", name + Keys.ENTER);
        reach("Details");
    }

    @ParameterizedTest
    @CsvSource({
        "bootstrap3, true",
        "bootstrap4, true",
        "bootstrap5, true",
        "uni_form, true",
        "bootstrap2, true",
        "foundation, true",
        "tailwind, true",
        "bootstrap5, false"
    })
    void aVisitorGoesThroughWithRowsAndAFile(String pack, boolean script, @TempDir Path folder) throws Exception {
        Headless.open(form.pack(pack).url(), script ? 1200 : 375, script);
        run("window.samePage = true");
        firstStep("Ada");
        assertThat(focused().endsWith("Details")).isEqualTo(script);

        control("photo")
                .sendKeys(Files.writeString(folder.resolve("me.txt"), "Me").toString());
        type("lines[0].what", "Tea");
        type("born", "soon");
        click("[data-crispy-back]");
        reach("You");
        click("[data-crispy-next]");
        reach("Details");
        assertThat(control("born").getDomProperty("value")).isEqualTo("soon");
        Headless.screenshot("step-" + pack + "-" + script);
        assertThat(script ? Axe.violations() : List.of()).isEmpty();

        type("born", "3/4/1985" + Keys.ENTER);
        reach("Check your answers");
        Headless.screenshot("review-" + pack + "-" + script);
        assertThat(script ? Axe.violations() : List.of()).isEmpty();
        assertThat(NuChecker.faults(find("main").getDomProperty("innerHTML"))).isEmpty();
        assertThat(run("return window.samePage ?? false")).isEqualTo(script);
        click("[data-crispy-next]");
        Headless.await(() -> !saved.isEmpty());

        assertThat(saved.get(0).lines()).containsExactly(new Line("Tea", null));
        assertThat(saved.get(0).photo().upload().getBytes()).asString().isEqualTo("Me");
    }

    @Test
    void theBrowsersBackAndForwardMoveBetweenStepsAndKeepTheInput() {
        var driver = Headless.open(form.url());
        firstStep("Ada");
        type("note", "Hello");

        driver.navigate().back();
        reach("You");
        type("name", " ");
        driver.navigate().forward();
        await("[data-crispy-errors]");
        type("name", "Bo" + Keys.ENTER);
        reach("Details");
        assertThat(control("note").getDomProperty("value")).isEqualTo("Hello");

        click("[data-crispy-next]");
        reach("Check your answers");
        driver.navigate().back();
        reach("Details");
        driver.navigate().forward();
        reach("Check your answers");
        assertThat(saved).isEmpty();
    }

    @Test
    void twoTabsDoNotMix() {
        var driver = Headless.open(form.url());
        String first = driver.getWindowHandle();
        firstStep("Ada");
        driver.switchTo().newWindow(WindowType.TAB).get(form.url());
        firstStep("Bo");

        for (String tab : List.of(first, driver.getWindowHandle())) {
            int before = saved.size();
            driver.switchTo().window(tab);
            click("[data-crispy-next]");
            reach("Check your answers");
            click("[data-crispy-next]");
            Headless.await(() -> saved.size() > before);
        }
        driver.close();
        driver.switchTo().window(first);

        assertThat(saved).extracting(Application::name).containsExactly("Ada", "Bo");
    }

    @CrispyForm(
            live = true,
            steps = {
                @Step(
                        title = "One",
                        fields = {"a", "b"}),
                @Step(
                        title = "Two",
                        fields = {"c", "d"})
            })
    record Checked(
            @NotBlank String a,
            boolean b,
            @NotBlank @CrispyField(showWhen = "b") String c,
            @NotBlank String d) {}

    @Test
    void liveChecksAndConditionsWorkAcrossSteps() {
        Headless.open(TestApp.shared().mount(new FormEndpoint<Checked>() {}).url());

        Browser.checked(() -> type("a", " " + Keys.TAB));
        assertThat(each("[id$=-errors]:not([hidden]), [data-crispy-global]", "id"))
                .containsExactly("form_a-errors");
        click("[name=b]");
        type("a", "A" + Keys.ENTER);
        reach("Two");

        assertThat(Browser.isShown("c")).isTrue();
    }

    @Test
    void theSecondClickOfADoubleClickDoesNotSendTheNextStep() {
        Headless.open(form.url());
        firstStep("Ada");

        run(
                "document.querySelector('[data-crispy-next]').dispatchEvent(new MouseEvent('click', {detail: 2, bubbles: true, cancelable: true}))");

        assertThat(each("[aria-busy], [data-crispy-step-heading]", "textContent"))
                .containsExactly("Step 2 of 3 Details");
    }
}
