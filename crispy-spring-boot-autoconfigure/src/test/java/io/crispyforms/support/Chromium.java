package io.crispyforms.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** One headless Chromium for all tests. Without one on the PATH a test is skipped, but in CI it fails. */
public final class Chromium {

    private static ChromeDriver driver;

    private Chromium() {}

    /** The browser, 1200 pixels wide, with scripts on and an empty console. */
    public static synchronized ChromeDriver driver() {
        if (driver == null) {
            driver = start();
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    /** Opens a page 1200 pixels wide, with scripts on and an empty console. */
    public static ChromeDriver open(String url) {
        return open(url, 1200, true);
    }

    public static ChromeDriver open(String url, int width, boolean scripts) {
        driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        consoleErrors();
        driver.get(url);
        return driver;
    }

    /** Clicks, and waits for the page that this loads. */
    public static void clickAndLoad(By target) {
        driver.executeScript("window.oldPage = true");
        driver.findElement(target).click();
        await(() -> (Boolean) driver.executeScript("return !window.oldPage && document.readyState === 'complete'"));
    }

    public static void await(BooleanSupplier condition) {
        try {
            new WebDriverWait(driver, Duration.ofSeconds(Long.getLong("browser.patience", 30)), Duration.ofMillis(25))
                    .ignoring(WebDriverException.class)
                    .until(ignored -> condition.getAsBoolean());
        } catch (TimeoutException never) {
            screenshot("timeout");
            throw new AssertionError("Waited in vain; see timeout.png. The console said " + consoleErrors(), never);
        }
    }

    /** The errors that the console has shown since the last call. */
    public static List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel() == Level.SEVERE)
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Saves the whole page as {@code target/screenshots/<name>.png}. */
    public static void screenshot(String name) {
        Map<String, Object> clip = Map.of(
                "x",
                0,
                "y",
                0,
                "scale",
                1,
                "width",
                driver.executeScript("return innerWidth"),
                "height",
                driver.executeScript("return Math.ceil(document.documentElement.getBoundingClientRect().height)"));
        Object data = driver.executeCdpCommand(
                        "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip))
                .get("data");
        try {
            Files.write(
                    Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                    Base64.getDecoder().decode((String) data));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ChromeDriver start() {
        File browser = onPath("chromium", "chromium-browser", "google-chrome");
        File service = onPath("chromedriver");
        if (browser == null || service == null) {
            String message = "Browser tests need chromium and chromedriver on the PATH.";
            Assertions.assertNull(System.getenv("CI"), message);
            Assumptions.abort(message);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--force-prefers-reduced-motion",
                        "--lang=en-US",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        return new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(service).build(), options);
    }

    private static File onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElse(null);
    }
}
