package io.crispyforms.i18n;

import io.crispyforms.CrispyException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** The application's messages, with the library's own behind them. Nothing is cached here, so reloading works. */
public final class Messages {

    public static final String BUNDLE = "io.crispyforms.messages";

    private static final Map<String, Locale> LANGUAGES =
            Map.of("de", Locale.GERMAN, "es", Locale.forLanguageTag("es"), "fr", Locale.FRENCH);

    private final MessageSource application;
    private final ResourceBundleMessageSource own = new ResourceBundleMessageSource();

    public Messages(MessageSource application) {
        this.application = application;
        own.setBasename(BUNDLE);
        own.setBundleClassLoader(Messages.class.getClassLoader());
        own.setDefaultEncoding("UTF-8");
        own.setFallbackToSystemLocale(false);
    }

    /** The application's message, or null. */
    public @Nullable String find(String key, Locale locale, Object... arguments) {
        String message = application.getMessage(key, arguments, null, locale);
        // With spring.messages.use-code-as-default-message, a missing key comes back as itself.
        return key.equals(message) ? null : message;
    }

    /** The application's message, or else the library's. */
    public String get(String key, Locale locale, Object... arguments) {
        String message = find(key, locale, arguments);
        if (message == null) {
            // A client chooses the locale, and the bundle cache keeps every one that it is given.
            Locale shipped = LANGUAGES.getOrDefault(locale.getLanguage(), Locale.ROOT);
            message = own.getMessage(key, arguments, null, shipped);
        }
        if (message == null) {
            throw new CrispyException("There is no message '" + key + "' for the locale '" + locale
                    + "'. Add it to messages.properties.");
        }
        return message;
    }

    /** The application's message for one of an error's codes, or null. */
    public @Nullable String find(ObjectError error, Locale locale) {
        Object[] arguments = Objects.requireNonNullElse(error.getArguments(), new Object[0]);
        for (String code : Objects.requireNonNullElse(error.getCodes(), new String[0])) {
            String message = find(code, locale, arguments);
            if (message != null) {
                return message;
            }
        }
        return null;
    }

    /** An error in words, whatever it lacks. */
    public String get(ObjectError error, Locale locale) {
        String message = StringUtils.hasText(error.getDefaultMessage()) ? resolve(error, locale) : find(error, locale);
        return message != null && !message.isBlank()
                ? message
                : get(error instanceof FieldError ? "crispy.invalid.value" : "crispy.invalid.form", locale);
    }

    private @Nullable String resolve(ObjectError error, Locale locale) {
        try {
            return application.getMessage(error, locale);
        } catch (IllegalArgumentException notAPattern) {
            // The default message quotes what was typed, and that held a brace.
            return Objects.requireNonNullElse(find(error, locale), error.getDefaultMessage());
        }
    }
}
