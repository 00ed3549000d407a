package io.crispyforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true: each example is an excerpt of code that the build compiles and runs, and each link leads somewhere. */
class DocsTest {

    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern EXAMPLE =
            Pattern.compile("(?ms)^ *```(?:java|kotlin|kts|xml|html|jsp|js|ftl|jte)\\n(.*?)^ *```");

    private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)[^)]*\\)");

    private static List<String> sources;

    @BeforeAll
    static void readSources() throws IOException {
        sources = files(path -> path.toString().matches(".*/src/.*\\.(java|kts?|xml|html|jsp|tag|js|ftlh|jte)")
                        && !path.toString().contains("/target/"))
                .stream()
                .map(path -> squeeze(read(path)))
                .toList();
    }

    static List<Path> pages() throws IOException {
        return files(path -> path.equals(ROOT.resolve("README.md"))
                || (path.startsWith(ROOT.resolve("docs")) && path.toString().endsWith(".md")));
    }

    /** A blank line or "..." separates excerpts, which may come from different files. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyExampleIsAnExcerptOfCodeThatRuns(Path page) {
        List<String> unknown = EXAMPLE.matcher(read(page))
                .results()
                .flatMap(example -> Stream.of(example.group(1).split("\\n\\s*\\n|\\.\\.\\.")))
                .filter(excerpt -> sources.stream().noneMatch(source -> source.contains(squeeze(excerpt))))
                .toList();

        assertThat(unknown)
                .as("examples in %s that no source file holds", page.getFileName())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) {
        assertThat(LINK.matcher(read(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    private static List<Path> files(Predicate<Path> wanted) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT)) {
            return all.filter(wanted).toList();
        }
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s+", "");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
