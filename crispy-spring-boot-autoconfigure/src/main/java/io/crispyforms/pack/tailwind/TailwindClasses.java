package io.crispyforms.pack.tailwind;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.core.io.ClassPathResource;

/** The pack's classes. They are in a file of their own, from which Tailwind builds the stylesheet, so the two cannot differ. */
final class TailwindClasses {

    private static final Map<String, String> BY_PIECE = read();

    private TailwindClasses() {}

    /** Empty for a piece that has none. */
    static String of(String piece) {
        return BY_PIECE.getOrDefault(piece, "");
    }

    private static Map<String, String> read() {
        try {
            return new ClassPathResource(
                            "META-INF/resources/webjars/crispy-forms/tailwind-classes.txt",
                            TailwindClasses.class.getClassLoader())
                    .getContentAsString(StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" = ", 2))
                    .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> entry[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
