package io.crispyforms.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.support.Headless;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The running demo, and a visitor with no cookies. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"logging.level.root=warn", "spring.main.banner-mode=off", "server.shutdown=immediate"})
abstract class BrowserTest {

    @LocalServerPort
    private int port;

    @BeforeEach
    void forgetTheLastVisitor() {
        Headless.chromium().executeCdpCommand("Network.clearBrowserCookies", Map.of());
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    void open(String path) {
        Headless.open(url(path));
    }

    static WebElement find(String selector) {
        return Headless.driver().findElement(By.cssSelector(selector));
    }

    /** The page as it is now. */
    static Document page() {
        return Jsoup.parse(Headless.driver().getPageSource());
    }

    static List<String> texts(String selector) {
        return page().select(selector).eachText();
    }

    static List<String> values(String selector) {
        return Headless.driver().findElements(By.cssSelector(selector)).stream()
                .map(control -> control.getDomProperty("value"))
                .toList();
    }

    static void type(String selector, String text) {
        find(selector).clear();
        find(selector).sendKeys(text);
    }

    static void choose(String selector, String option) {
        new Select(find(selector)).selectByVisibleText(option);
    }

    static void follow(String selector) {
        Headless.clickAndLoad(By.cssSelector(selector));
    }

    static void submit() {
        follow(".demo-live form [type=submit]");
    }

    /** The object that the page says was bound, as JSON. */
    static String bound() {
        assertThat(texts(".crispy-errors")).isEmpty();
        return String.join("", texts("#bound pre")).replaceAll("\\s+", " ");
    }
}
