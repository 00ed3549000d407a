package io.crispyforms.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.bidi.browsingcontext.BrowsingContext;
import org.openqa.selenium.bidi.log.LogLevel;
import org.openqa.selenium.bidi.module.LogInspector;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;

/** A headless Firefox that looks up no host. Scripts cannot be switched off while it runs, so a second one has none. */
final class Firefox implements Engine {
    private final Map<Boolean, FirefoxDriver> byScripts = new HashMap<>();
    private final BlockingQueue<String> errors = new LinkedBlockingQueue<>();
    private boolean scripts = true;

    @Override
    public FirefoxDriver driver() {
        return byScripts.computeIfAbsent(scripts, this::start);
    }

    private FirefoxDriver start(boolean withScripts) {
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(Engine.program("firefox-esr", "firefox").toPath())
                .addArguments("--headless")
                .enableBiDi()
                .addPreference("javascript.enabled", withScripts)
                .addPreference("network.proxy.type", 0)
                .addPreference("network.dns.disabled", true)
                .addPreference("intl.accept_languages", "en-US")
                .addPreference("ui.prefersReducedMotion", 1)
                .addPreference("browser.download.folderList", 2)
                .addPreference(
                        "browser.download.dir",
                        Path.of("target").toAbsolutePath().toString())
                .addPreference("browser.download.alwaysOpenPanel", false);
        FirefoxDriver driver = new FirefoxDriver(
                new GeckoDriverService.Builder()
                        .usingDriverExecutable(Engine.program("geckodriver"))
                        .build(),
                options);
        Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        LogInspector console = new LogInspector(driver);
        console.onJavaScriptException(entry -> errors.add(entry.getText()));
        console.onConsoleEntry(entry -> {
            if (entry.getLevel() == LogLevel.ERROR) {
                errors.add(entry.getText());
            }
        });
        return driver;
    }

    @Override
    public void prepare(int width, boolean withScripts) {
        scripts = withScripts;
        new BrowsingContext(driver(), driver().getWindowHandle()).setViewport(width, 900);
    }

    @Override
    public List<String> consoleErrors() {
        List<String> shown = new ArrayList<>();
        errors.drainTo(shown);
        return shown;
    }

    @Override
    public byte[] screenshot() {
        return driver().getFullPageScreenshotAs(OutputType.BYTES);
    }
}
