package io.crispyforms.i18n;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A client can invent any number of locales, and the JDK keeps the formats of each one that it is asked for. So it is asked
 * only for those that it has data for.
 */
public final class KnownLocales {
    private static final Set<Locale> AVAILABLE = Set.copyOf(List.of(Locale.getAvailableLocales()));

    private KnownLocales() {}

    public static Locale nearest(Locale locale) {
        if (AVAILABLE.contains(locale)) {
            return locale;
        }
        String language = locale.getLanguage();
        String script = locale.getScript().isEmpty() ? "" : "-" + locale.getScript();
        String country = locale.getCountry().isEmpty() ? "" : "-" + locale.getCountry();
        return Stream.of(
                        language + script + country,
                        language + (script.isEmpty() ? country : script),
                        language + country,
                        language)
                .map(Locale::forLanguageTag)
                .filter(AVAILABLE::contains)
                .findFirst()
                .orElse(Locale.ROOT);
    }
}
