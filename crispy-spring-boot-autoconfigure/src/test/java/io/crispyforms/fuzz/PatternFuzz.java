package io.crispyforms.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.constraint.Translations;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Pattern translation. The input is {@code pattern~sample}. A translation is also a Java pattern, so it must accept the same
 * beginnings of the sample as its source. PatternTranslatorTest shows that browsers read it as Java does.
 */
final class PatternFuzz {
    /** A pattern can take exponential time in the length of its text. */
    private static final int LONGEST = 6;

    private PatternFuzz() {}

    static void check(String input) {
        List<String> parts = FuzzTarget.split(input, "~", 2);
        String translated = Translations.of(parts.get(0));
        if (translated == null || parts.get(0).matches("(?s).*\\{\\d*,?\\d\\d.*")) {
            return;
        }
        Pattern source = Pattern.compile(parts.get(0));
        Pattern target = Pattern.compile(translated);
        // A one-line control holds no line break.
        int[] sample =
                parts.get(1).replaceAll("\\R", "").codePoints().limit(LONGEST).toArray();
        IntStream.rangeClosed(0, sample.length)
                .mapToObj(length -> new String(sample, 0, length))
                .forEach(text -> assertThat(target.matcher(text).matches())
                        .as("%s as %s on '%s'", source, target, text)
                        .isEqualTo(source.matcher(text).matches()));
    }
}
