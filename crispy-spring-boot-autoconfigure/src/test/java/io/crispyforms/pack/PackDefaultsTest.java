package io.crispyforms.pack;

import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Packs;
import io.crispyforms.support.TestApp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** What a pack of an application's own can say about its assets, its grid and the base page. */
class PackDefaultsTest {

    private static final String BASE_PAGE = """
            <html th:replace="~{crispy_page :: page(title=~{::title}, content=~{::section})}">
            <title>Form</title><section><crispy:form model="form" helper="${helper}"/></section></html>""";

    private static TestApp cdn;

    static class GridPack extends SlatePack {
        @Override
        public String name() {
            return "grid";
        }

        @Override
        public List<Asset> assets() {
            return List.of(
                    new Asset(Asset.Role.CSS, "grid", "1.0.0", "reset.css", "sha384-a"),
                    new Asset(Asset.Role.JAVASCRIPT, "grid", "1.0.0", "core.js", "sha384-b"),
                    new Asset(Asset.Role.CSS, "grid", "1.0.0", "grid.css", "sha384-c"),
                    new Asset(Asset.Role.JAVASCRIPT, "grid", "1.0.0", "tabs.js", "sha384-d"));
        }

        @Override
        public String cdnUrl(Asset asset) {
            return "https://cdn.example.org/" + asset.version() + "/" + asset.file();
        }

        @Override
        public boolean hasGridClass(String classes) {
            return classes.contains("span-");
        }

        @Override
        public String pageClass() {
            return "wrapper";
        }
    }

    @BeforeAll
    static void start() {
        cdn = TestApp.start(GridPack.class, "crispy.assets.mode=cdn");
    }

    @AfterAll
    static void stop() {
        cdn.close();
    }

    private static String basePage(TestApp app, String pack, FormHelper helper) {
        return app.serve(BASE_PAGE, Map.of("crispyPack", pack, "form", Specimen.filled(), "helper", helper));
    }

    private static Document in(TestApp app, String pack, String language) {
        return app.parse(MockMvcRequestBuilders.get(
                        basePage(app, pack, FormHelper.create().layout("name")))
                .locale(Locale.forLanguageTag(language)));
    }

    @Test
    void everyAssetOfARoleIsLoadedInOrderFromThePacksCdn() {
        Document page = in(cdn, "grid", "en");

        assertThat(page.select("[integrity]"))
                .map(tag -> tag.attr("href") + tag.attr("src"))
                .containsExactly(
                        "https://cdn.example.org/1.0.0/reset.css",
                        "https://cdn.example.org/1.0.0/grid.css",
                        "https://cdn.example.org/1.0.0/core.js",
                        "https://cdn.example.org/1.0.0/tabs.js");
        assertThat(page.expectFirst("main").className()).isEqualTo("wrapper crispy-page");
    }

    @Test
    void aColumnWithAGridClassOfThePackGetsNoWidth() {
        Document page = cdn.render(
                Specimen.filled(),
                FormHelper.create()
                        .templatePack("grid")
                        .layout(row(
                                column("name").cssClass("span-4"),
                                column("email").cssClass("col-4"))));

        assertThat(page.expectFirst(".span-4").className()).isEqualTo("span-4");
        assertThat(page.expectFirst(".col-4").classNames()).hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource({
        "ar-EG, rtl",
        "he, rtl",
        "fa, rtl",
        "ur, rtl",
        "pa-PK, rtl",
        "az-Arab, rtl",
        "sd-Deva, ''",
        "pa, ''",
        "de, ''"
    })
    void theBasePageHasTheDirectionAndTheStylesheetOfItsLanguage(String language, String direction) {
        Document page = in(TestApp.shared(), "bootstrap5", language);

        assertThat(page.expectFirst("html").attr("dir")).isEqualTo(direction);
        assertThat(page.expectFirst("link").attr("href"))
                .endsWith(direction.isEmpty() ? "/bootstrap.min.css" : "/bootstrap.rtl.min.css");
    }

    @Test
    void theHashOfTheRightToLeftStylesheetIsThatOfTheWebJar() throws Exception {
        String local =
                in(TestApp.shared(), "bootstrap5", "ar").expectFirst("link").attr("href");
        byte[] file = TestApp.shared()
                .mvc()
                .perform(MockMvcRequestBuilders.get(local))
                .andReturn()
                .getResponse()
                .getContentAsByteArray();

        Element link = in(cdn, "bootstrap5", "ar").expectFirst("link");

        assertThat(link.attr("href")).endsWith("/bootstrap@5.3.8/dist/css/bootstrap.rtl.min.css");
        assertThat(link.attr("integrity"))
                .isEqualTo("sha384-"
                        + Base64.getEncoder()
                                .encodeToString(
                                        MessageDigest.getInstance("SHA-384").digest(file)));
    }

    @Test
    void anApplicationsOwnPageGetsItOnlyByAsking() {
        Document page = cdn.parse(MockMvcRequestBuilders.get(cdn.serve("""
                <crispy:bootstrap_css/>
                <crispy:bootstrap_css rtl="true"/>""", Map.of("crispyPack", "bootstrap5")))
                .locale(Locale.forLanguageTag("ar")));

        assertThat(page.select("[integrity]"))
                .map(link -> link.attr("href").contains(".rtl."))
                .containsExactly(false, true);
    }

    @Packs
    void inArabicLabelsAndBoxesStartAtTheRight(String pack) throws Exception {
        FormHelper helper = FormHelper.create()
                .layout(
                        row("name", "email"),
                        prependedText("price", "$"),
                        field("terms"),
                        field("support"),
                        field("age"));
        var browser = Headless.driver();
        Headless.chromium().executeCdpCommand("Network.enable", Map.of());
        Headless.chromium()
                .executeCdpCommand("Network.setExtraHTTPHeaders", Map.of("headers", Map.of("Accept-Language", "ar")));
        try {
            Headless.open(TestApp.shared().url(basePage(TestApp.shared(), pack, helper)), 1000, true);
        } finally {
            Headless.chromium().executeCdpCommand("Network.setExtraHTTPHeaders", Map.of("headers", Map.of()));
        }
        Files.write(
                Files.createDirectories(Path.of("target", "screenshots")).resolve("rtl-" + pack + ".png"),
                browser.getScreenshotAs(OutputType.BYTES));

        assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo(1000L);

        assertThat(browser.findElement(By.cssSelector("[for=form_name]")).getRect().x)
                .isGreaterThan(400);
        assertThat(browser.findElement(By.id("form_terms")).getRect().x).isBetween(800, 990);
    }
}
