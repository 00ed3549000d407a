package io.crispyforms.i18n;

import io.crispyforms.CrispyException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.validation.ObjectError;

/** The application's messages, with the library's own behind them. */
public final class Messages {
    public static final String BUNDLE = "io.crispyforms.messages";

    private static final int MOST_KEPT = 1024;

    private final MessageSource application;
    private final ShippedMessages own = new ShippedMessages();

    private final boolean neverReloads;

    /** The messages without arguments that were found, kept only if they {@link #areFixed}. */
    private final Map<Wanted, String> plain = new ConcurrentHashMap<>();

    private record Wanted(String key, Locale locale) {}

    public Messages(MessageSource application) {
        this.application = application;
        this.neverReloads = application.getClass() == DelegatingMessageSource.class
                || (application.getClass() == ResourceBundleMessageSource.class && cachesForGood(application));
    }

    /** Spring has no public way to ask. */
    private static boolean cachesForGood(MessageSource bundles) {
        try {
            DirectFieldAccessor fields = new DirectFieldAccessor(bundles);
            return fields.getPropertyValue("cacheMillis") instanceof Long millis
                    && millis < 0
                    && fields.getPropertyValue("commonMessages") == null;
        } catch (RuntimeException hidden) {
            return false;
        }
    }

    /** Whether a key gives the same message for as long as the application runs. Only Boot's own sources are known to. */
    public boolean areFixed() {
        return neverReloads && ((HierarchicalMessageSource) application).getParentMessageSource() == null;
    }

    /** The application's message, or null. */
    public @Nullable String find(String key, Locale locale, Object... arguments) {
        String message = application.getMessage(key, arguments, null, locale);
        // With spring.messages.use-code-as-default-message, a missing key comes back as itself.
        return key.equals(message) ? null : message;
    }

    /** The application's message, or else the library's. */
    public String get(String key, Locale locale, Object... arguments) {
        if (arguments.length > 0 || !areFixed()) {
            return lookUp(key, locale, arguments);
        }
        if (plain.size() > MOST_KEPT) {
            plain.clear();
        }
        Wanted wanted = new Wanted(key, locale);
        String message = plain.get(wanted);
        if (message == null) {
            message = lookUp(key, locale);
            if (KnownLocales.nearest(locale).equals(locale)) {
                plain.put(wanted, message);
            }
        }
        return message;
    }

    private String lookUp(String key, Locale locale, Object... arguments) {
        String message = find(key, locale, arguments);
        message = message != null ? message : own.find(key, locale, arguments);
        if (message == null) {
            throw new CrispyException("There is no message '" + key + "' for the locale '" + locale
                    + "'. Add it to messages.properties.");
        }
        return message;
    }

    /** A message about a number of things. A key such as {@code <key>.one} holds the form for that plural category. */
    public String counted(String key, Locale locale, long count) {
        String form = key + "." + Plurals.category(ShippedMessages.language(locale), count);
        String message = find(form, locale, count);
        message = message != null ? message : find(key, locale, count);
        message = message != null ? message : own.find(form, locale, count);
        return message != null ? message : get(key, locale, count);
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

    /** Fills in a pattern as Spring does an error's default message. One that is no valid pattern stays as it is. */
    public String format(String pattern, Object @Nullable [] arguments, Locale locale) {
        try {
            return application.getMessage(new DefaultMessageSourceResolvable(null, arguments, pattern), locale);
        } catch (IllegalArgumentException notAPattern) {
            return pattern;
        }
    }
}
