package io.crispyforms.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.crispyforms.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Applications write these URLs by hand, so none may stop answering. */
class AssetUrlTest {

    private static final String ROOT = "/webjars/crispy-forms/";
    private static final List<String> FILES = List.of("crispy.js", "crispy.css", "uni-form.css");

    private final TestApp app = TestApp.shared();

    private static String currentFolder() throws IOException {
        String pom = Files.readString(Path.of("pom.xml"));
        return ROOT
                + Jsoup.parse(pom, Parser.xmlParser())
                        .select("parent > version")
                        .text() + "/";
    }

    private void assertServesTodaysFiles(String folder) throws IOException {
        for (String file : FILES) {
            assertThat(app.html(get(folder + file)))
                    .as(folder + file)
                    .isNotEmpty()
                    .isEqualTo(app.html(get(currentFolder() + file)));
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void theUrlsOfEachReleaseServeTodaysFiles(Release release) throws IOException {
        assertServesTodaysFiles(ROOT + release.version() + "/");
    }

    @Test
    void theUrlsWithoutAVersionServeTodaysFiles() throws IOException {
        assertServesTodaysFiles(ROOT);
    }

    @Test
    void theTagsWriteTodaysVersion() throws IOException {
        String folder = currentFolder();
        String tags = "<crispy:bootstrap_css pack='uni_form'/><crispy:bootstrap_javascript pack='uni_form'/>";

        assertThat(app.page(tags, Map.of()).select("link, script"))
                .map(tag -> tag.attr("href") + tag.attr("src"))
                .containsExactlyInAnyOrderElementsOf(
                        FILES.stream().map(file -> folder + file).toList());
    }

    @Test
    void everySourceFileIsServedUnchangedInTheScriptOrBesideIt() throws IOException {
        Path sources = Path.of("src", "main", "js");
        String script = app.html(get(ROOT + "crispy.js"));

        try (Stream<Path> all = Files.walk(sources)) {
            assertThat(all.filter(Files::isRegularFile).filter(file -> !file.equals(sources.resolve("crispy.js"))))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(
                                    file.getParent().endsWith("features")
                                            ? app.html(get(ROOT + "features/" + file.getFileName()))
                                            : script)
                            .containsOnlyOnce(Files.readString(file)));
        }
    }
}
