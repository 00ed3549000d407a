package io.crispyforms.demo;

import static io.crispyforms.support.Browser.type;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import io.crispyforms.demo.site.Example;
import io.crispyforms.support.Headless;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With {@code -Dscreenshots}, each page is also saved in {@code target/screenshots}, wide and narrow. */
class EveryPageTest extends BrowserTest {

    private static final List<String> WCAG = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");

    @ParameterizedTest
    @ValueSource(
            strings = {"bootstrap2", "bootstrap3", "bootstrap4", "bootstrap5", "foundation", "tailwind", "uni_form"})
    void everyPageIsAccessibleFitsAPhoneAndLogsNoError(String pack) {
        SoftAssertions softly = new SoftAssertions();
        open("/?pack=" + pack);
        List<String> paths = new ArrayList<>(page().select(".demo-menu a").eachAttr("href"));
        softly.assertThat(paths).hasSize(Example.values().length);
        paths.addAll(List.of("/", "/per-request/business"));
        if (!pack.equals("tailwind")) {
            // One pack sees every page. The others see those that hold most of what a pack writes.
            paths.retainAll(List.of("/layouts", "/order", "/upload", "/components"));
        }
        for (String path : paths) {
            open(path);
            check(softly, pack + path.replace('/', '-'));
        }

        open("/widgets");
        Headless.driver().executeScript("document.forms[0].noValidate = true");
        type("#profile_email", "ada");
        submit();
        check(softly, pack + "-rejected");
        softly.assertAll();
    }

    private static void check(SoftAssertions softly, String name) {
        softly.assertThat(texts(".demo-source")).as("sources on %s", name).isNotEmpty();
        softly.assertThat(page().text()).as("missing messages on %s", name).doesNotContain("??");
        softly.assertThat(violations()).as("violations on %s", name).isEmpty();
        screenshot(name + "-1200");
        Headless.chromium()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 375, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        softly.assertThat((Long) Headless.driver().executeScript("return document.documentElement.scrollWidth"))
                .as("width of %s on a phone", name)
                .isLessThanOrEqualTo(375);
        screenshot(name + "-375");
        softly.assertThat(Headless.consoleErrors()).as("console on %s", name).isEmpty();
    }

    private static List<String> violations() {
        // Listings all look alike and hold hundreds of elements each, so only the first is checked.
        Results results = new AxeBuilder()
                .withTags(WCAG)
                .exclude("#sources figure ~ figure code")
                .setLegacyMode(true)
                .analyze(Headless.driver());
        if (results.isErrored()) {
            return List.of(results.getErrorMessage());
        }
        return results.getViolations().stream()
                .flatMap(rule -> rule.getNodes().stream().map(node -> rule.getId() + ": " + node.getHtml()))
                .toList();
    }

    private static void screenshot(String name) {
        if (System.getProperty("screenshots") != null) {
            Headless.screenshot(name);
        }
    }
}
