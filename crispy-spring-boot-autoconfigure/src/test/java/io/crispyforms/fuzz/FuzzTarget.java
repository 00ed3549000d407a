package io.crispyforms.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/** The parsers that {@code .ci/fuzz} gives to Jazzer. Each check takes any text, and throws if a promise does not hold for it. */
public enum FuzzTarget {
    PARAMETERS(input -> ParameterFuzz.check(input)),
    VALUES(input -> TypedValueFuzz.check(input)),
    CONDITIONS(input -> ConditionFuzz.check(input)),
    PLACEHOLDERS(input -> PlaceholderFuzz.check(input)),
    PATTERNS(input -> PatternFuzz.check(input));

    private static FuzzTarget chosen;

    final Consumer<String> check;

    FuzzTarget(Consumer<String> check) {
        this.check = check;
    }

    /** The inputs that fuzzing starts from, and those with which it has found a fault. A line may hold Java's Unicode escapes. */
    List<String> inputs() throws IOException {
        Pattern escape = Pattern.compile("\\\\u(\\p{XDigit}{4})");
        return new ClassPathResource("fuzz/" + name().toLowerCase(Locale.ROOT) + ".txt")
                .getContentAsString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("# "))
                .map(line -> escape.matcher(line)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))))
                .toList();
    }

    /** Jazzer calls this once, with the target's name and the folder of its corpus. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        chosen = valueOf(arguments[0].toUpperCase(Locale.ROOT));
        for (String input : chosen.inputs()) {
            Files.writeString(Path.of(arguments[1], "seed" + input.hashCode()), input);
            chosen.check.accept(input);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        chosen.check.accept(new String(input, StandardCharsets.UTF_8));
    }

    /** The pieces of an input, filled up with empty ones. The last takes the rest. */
    static List<String> split(String input, String separator, int count) {
        return Stream.concat(Stream.of(input.split(Pattern.quote(separator), count)), Stream.generate(() -> ""))
                .limit(count)
                .toList();
    }
}
