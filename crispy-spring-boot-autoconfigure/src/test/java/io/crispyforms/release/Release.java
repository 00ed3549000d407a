package io.crispyforms.release;

import io.crispyforms.support.Submission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A released version, and the data that it has made. */
record Release(String version) {

    /** For {@code @MethodSource}. */
    static final String ALL = "io.crispyforms.release.Release#all";

    /** Every line of the list counts, so a release without data fails the tests. */
    static List<Release> all() throws IOException {
        return Files.readAllLines(Path.of("..", ".ci", "releases")).stream()
                .filter(line -> line.matches("\\d.*"))
                .map(line -> new Release(line.split(" ")[0]))
                .toList();
    }

    Path file(String name) {
        return Path.of("src", "test", "resources", "release", version, name);
    }

    /** What a browser posted from one of the release's pages. */
    Submission posted(String name) throws IOException {
        return Submission.of(Files.readAllLines(file(name + ".txt")).stream()
                .flatMap(line -> Stream.of(line.split("=", 2)))
                .toArray(String[]::new));
    }
}
