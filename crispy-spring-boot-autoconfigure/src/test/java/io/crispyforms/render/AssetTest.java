package io.crispyforms.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.layout.FormHelper;
import io.crispyforms.pack.Asset;
import io.crispyforms.pack.bootstrap5.Bootstrap5Pack;
import io.crispyforms.support.TestApp;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class AssetTest {

    private static final String TAGS =
            "<crispy:bootstrap_css pack='${pack}'/><crispy:bootstrap_javascript pack='${pack}'/>";

    static class FuturePack extends Bootstrap5Pack {
        @Override
        public String name() {
            return "future";
        }

        @Override
        public List<Asset> assets() {
            return List.of(new Asset(Asset.Role.CSS, "bootstrap", "9.0.1", "css/bootstrap.min.css", null));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bootstrap3 | bootstrap/3.4.1/css/bootstrap.min.css jquery/3.7.1/jquery.min.js bootstrap/3.4.1/js/bootstrap.min.js
            bootstrap4 | bootstrap/4.6.2/css/bootstrap.min.css jquery/3.7.1/jquery.min.js bootstrap/4.6.2/js/bootstrap.bundle.min.js
            bootstrap5 | bootstrap/5.3.8/dist/css/bootstrap.min.css bootstrap/5.3.8/dist/js/bootstrap.bundle.min.js
            """)
    void eachPackFindsTheWebJarOfItsMajorVersionClassicOrNpm(String pack, String expected) throws Exception {
        TestApp app = TestApp.shared();

        List<String> urls = urls(app.page(TAGS, Map.of("pack", pack)));

        assertThat(urls)
                .filteredOn(url -> !url.contains("crispy"))
                .map(url -> url.replace("/webjars/", ""))
                .containsExactly(expected.split(" "));
        assertThat(urls).last().asString().matches("/webjars/crispy-forms/[\\d.]+/crispy.js");
        for (String url : urls) {
            assertThat(bytes(app.url(url))).isNotEmpty();
        }
    }

    @Test
    void urlsRespectPathsAndResourceVersioningAndAMissingWebJarIsNamed() throws Exception {
        try (TestApp app = TestApp.start(
                FuturePack.class,
                "server.servlet.context-path=/shop",
                "spring.mvc.servlet.path=/web",
                "spring.mvc.webjars-path-pattern=/lib/**",
                "spring.web.resources.chain.strategy.content.enabled=true")) {
            String page = new String(bytes(app.url("/shop/web" + app.serve(TAGS, Map.of()))), StandardCharsets.UTF_8);

            assertThat(urls(Jsoup.parse(page)))
                    .hasSize(5)
                    .allMatch(url -> url.matches("/shop/web/lib/.*-\\p{XDigit}{32}\\.(css|js)"));
            assertThat(bytes(app.url(urls(Jsoup.parse(page)).get(0)))).isNotEmpty();
            assertThatThrownBy(() -> app.page(TAGS, Map.of("pack", "future")))
                    .hasMessageStartingWith(
                            "There is no WebJar of bootstrap 9.x on the class path. Add the dependency org.webjars:bootstrap:9.0.1.");
            assertThat(app.render(
                                    new FormElementTest.Note("a"),
                                    FormHelper.create().templatePack("future"))
                            .select("input"))
                    .as("a form needs no WebJar")
                    .hasSize(1);
        }
    }

    @Test
    void cdnUrlsArePinnedAndTheirHashesAreThoseOfTheWebJars() throws Exception {
        try (TestApp cdn = TestApp.start("crispy.assets.mode=cdn")) {
            for (String pack : List.of("bootstrap3", "bootstrap4", "bootstrap5")) {
                List<String> local = urls(TestApp.shared().page(TAGS, Map.of("pack", pack)));
                Elements remote = cdn.page(TAGS, Map.of("pack", pack)).select("link, script");
                assertThat(remote).hasSameSizeAs(local);
                for (int i = 0; i < local.size(); i++) {
                    assertPinned(remote.get(i), local.get(i));
                }
            }
        }
    }

    @Test
    void eachUrlCanBeReplacedOrSwitchedOff() {
        try (TestApp app = TestApp.start(
                "crispy.assets.css-url=/css/own.css",
                "crispy.assets.theme-url=https://example.com/theme.css",
                "crispy.assets.jquery-url=none",
                "crispy.assets.javascript-url=")) {
            Document page = app.parse(MockMvcRequestBuilders.get("/shop" + app.serve(TAGS, Map.of()))
                    .contextPath("/shop"));

            assertThat(urls(page))
                    .filteredOn(url -> !url.contains("crispy"))
                    .containsExactly("/shop/css/own.css", "https://example.com/theme.css");
        }
    }

    private static void assertPinned(Element remote, String local) throws Exception {
        String url = remote.attr("href") + remote.attr("src");
        if (local.contains("crispy")) {
            assertThat(url).isEqualTo(local);
            return;
        }
        byte[] hash = MessageDigest.getInstance("SHA-384")
                .digest(bytes(TestApp.shared().url(local)));
        assertThat(url)
                .isEqualTo(local.replaceFirst(
                        "/webjars/(\\w+)/([\\d.]+)/(dist/)?", "https://cdn.jsdelivr.net/npm/$1@$2/dist/"));
        assertThat(remote.attr("integrity"))
                .isEqualTo("sha384-" + Base64.getEncoder().encodeToString(hash));
        assertThat(remote.attr("crossorigin")).isEqualTo("anonymous");
    }

    private static List<String> urls(Document page) {
        return page.select("link, script").stream()
                .map(tag -> tag.attr("href") + tag.attr("src"))
                .toList();
    }

    private static byte[] bytes(String url) throws IOException {
        try (InputStream in = URI.create(url).toURL().openStream()) {
            return in.readAllBytes();
        }
    }
}
