package io.crispyforms.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.WebDriverWait;

/** One browser for all tests: Chromium, or Firefox with {@code -Dbrowser=firefox}. */
public final class Headless {
    private static Engine engine;

    private Headless() {}

    private static synchronized Engine engine() {
        if (engine == null) {
            engine = "firefox".equals(System.getProperty("browser")) ? new Firefox() : Chromium.start();
        }
        return engine;
    }

    public static RemoteWebDriver driver() {
        return engine().driver();
    }

    /** For what only Chromium can be told. A test that calls it has the tag "chromium", unless it is one of a pack's looks. */
    public static ChromeDriver chromium() {
        return (ChromeDriver) driver();
    }

    /** Opens a page 1200 pixels wide, with scripts on and an empty console. */
    public static RemoteWebDriver open(String url) {
        return open(url, 1200, true);
    }

    public static RemoteWebDriver open(String url, int width, boolean scripts) {
        engine().prepare(width, scripts);
        consoleErrors();
        driver().get(url);
        return driver();
    }

    /** Clicks, and waits for the page that this loads. */
    public static void clickAndLoad(By target) {
        driver().executeScript("document.documentElement.dataset.old = true");
        driver().findElement(target).click();
        await(() -> (Boolean) driver().executeScript(
                        "return !document.documentElement.dataset.old && document.readyState === 'complete'"));
    }

    public static void await(BooleanSupplier condition) {
        try {
            new WebDriverWait(driver(), Duration.ofSeconds(Long.getLong("browser.patience", 30)), Duration.ofMillis(25))
                    .ignoring(WebDriverException.class)
                    .until(ignored -> condition.getAsBoolean());
        } catch (TimeoutException never) {
            screenshot("timeout");
            throw new AssertionError(
                    "Waited in vain at " + driver().getCurrentUrl() + "; see timeout.png. The console said "
                            + consoleErrors(),
                    never);
        }
    }

    /** The errors that the console has shown since the last call. */
    public static List<String> consoleErrors() {
        return engine().consoleErrors();
    }

    /** Saves the whole page as {@code target/screenshots/<name>.png}. */
    public static void screenshot(String name) {
        try {
            Files.write(
                    Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                    engine().screenshot());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
