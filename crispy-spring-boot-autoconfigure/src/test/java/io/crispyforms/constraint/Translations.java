package io.crispyforms.constraint;

/** Opens the translator to the fuzzer. */
public final class Translations {
    private Translations() {}

    public static String of(String regexp) {
        return PatternTranslator.translate(regexp);
    }
}
