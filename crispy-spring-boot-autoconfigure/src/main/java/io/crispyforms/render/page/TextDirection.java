package io.crispyforms.render.page;

import java.util.Locale;
import java.util.Set;

/** Which way a locale is written. The JDK's own answer needs its desktop module, and knows few languages. */
public final class TextDirection {

    private static final Set<String> SCRIPTS =
            Set.of("Adlm", "Arab", "Aran", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa");

    /** Languages, and languages in one country, that are written in such a script unless the locale names another. */
    private static final Set<String> LANGUAGES = Set.of(
            "ar", "arc", "ckb", "dv", "fa", "he", "iw", "ji", "ks", "lrc", "mzn", "nqo", "prs", "ps", "sd", "syr", "ug",
            "ur", "yi", "az-IR", "ku-IQ", "ku-IR", "pa-PK", "uz-AF");

    private TextDirection() {}

    public static boolean isRightToLeft(Locale locale) {
        return locale.getScript().isEmpty()
                ? LANGUAGES.contains(locale.getLanguage())
                        || LANGUAGES.contains(locale.getLanguage() + "-" + locale.getCountry())
                : SCRIPTS.contains(locale.getScript());
    }
}
