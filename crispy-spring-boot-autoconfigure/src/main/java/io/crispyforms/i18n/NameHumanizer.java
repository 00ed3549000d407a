package io.crispyforms.i18n;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Turns Java names into words. */
public final class NameHumanizer {

    private static final Pattern BOUNDARY =
            Pattern.compile("[_$]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)");

    private NameHumanizer() {}

    /** {@code firstName} and {@code FIRST_NAME} give "First name"; {@code homeURL} gives "Home URL". */
    public static String of(String name) {
        boolean shouting = name.equals(name.toUpperCase(Locale.ROOT));
        return StringUtils.capitalize(parts(name)
                .map(word -> !shouting && word.length() > 1 && word.equals(word.toUpperCase(Locale.ROOT))
                        ? word
                        : word.toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" ")));
    }

    /** The words of a name, in lower case. */
    public static List<String> split(String name) {
        return parts(name).map(word -> word.toLowerCase(Locale.ROOT)).toList();
    }

    private static Stream<String> parts(String name) {
        return BOUNDARY.splitAsStream(name).filter(word -> !word.isEmpty());
    }
}
