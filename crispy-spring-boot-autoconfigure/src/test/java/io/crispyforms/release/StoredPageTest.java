package io.crispyforms.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;

/** A page that a release has rendered, and that a cache has kept, gets today's script. */
class StoredPageTest {

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void itsModalSliderAndFormsetWork(Release release) throws IOException {
        TestApp app = TestApp.shared();
        for (String pack : List.of("bootstrap3", "bootstrap5")) {
            String html = Files.readString(release.file("page-" + pack + ".html"));
            WebDriver browser = Headless.open(app.url(app.serve(html, Map.of())));

            // Only a modal that was handed to Bootstrap has a backdrop, and can be closed.
            Headless.await(() -> browser.findElement(By.name("name")).isDisplayed());
            assertThat(browser.findElements(By.className("modal-backdrop"))).hasSize(1);
            Headless.await(() -> {
                Headless.driver().executeScript("document.querySelector('.modal-header button').click()");
                return browser.findElements(By.className("modal-backdrop")).isEmpty();
            });
            browser.findElement(By.cssSelector("[data-crispy-add]")).click();

            assertThat(browser.findElements(By.cssSelector("[name^=tags]")))
                    .map(input -> input.getDomAttribute("name"))
                    .containsExactly("tags[0]", "tags[1]");
            assertThat(browser.findElements(By.cssSelector(".crispy-slider input")))
                    .hasSize(2);
            assertThat(Headless.consoleErrors()).isEmpty();
        }
    }
}
