package io.crispyforms.i18n;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** The library's own messages. A language never falls back to another, so a page has only one. */
final class ShippedMessages {
    private static final Set<String> LANGUAGES =
            Set.of("en", "de", "es", "fr", "it", "pt", "nl", "sv", "pl", "ru", "uk", "tr", "ar", "ja", "zh", "ko");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final Map<String, Properties> loaded = new ConcurrentHashMap<>();

    static String language(Locale locale) {
        return LANGUAGES.contains(locale.getLanguage()) ? locale.getLanguage() : "en";
    }

    @Nullable
    String find(String key, Locale locale, Object... arguments) {
        String message =
                loaded.computeIfAbsent(language(locale), ShippedMessages::load).getProperty(key);
        if (message == null || arguments.length == 0) {
            return message;
        }
        return ARGUMENT.matcher(message).replaceAll(place -> {
            int index = Integer.parseInt(place.group(1));
            Object argument = index < arguments.length ? arguments[index] : place.group();
            return Matcher.quoteReplacement(
                    argument instanceof Number
                            ? NumberFormat.getInstance(KnownLocales.nearest(locale))
                                    .format(argument)
                            : String.valueOf(argument));
        });
    }

    private static Properties load(String language) {
        String name = Messages.BUNDLE.replace('.', '/') + (language.equals("en") ? "" : "_" + language) + ".properties";
        try {
            return PropertiesLoaderUtils.loadProperties(new EncodedResource(
                    new ClassPathResource(name, Messages.class.getClassLoader()), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
