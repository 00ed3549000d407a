package io.crispyforms.codec;

import io.crispyforms.i18n.Messages;
import java.util.Locale;

/** Posted text that a field cannot take, with the message that tells the visitor what it can. */
public final class InvalidTextException extends Exception {

    private static final long serialVersionUID = 1L;

    private final String key;
    private final String[] arguments;

    /**
     * Refuses a text.
     *
     * @param key the message key, after {@code crispy.invalid.}
     */
    public InvalidTextException(String key, String... arguments) {
        super(key, null, false, false);
        this.key = key;
        this.arguments = arguments;
    }

    /** Whether it says no more than that the text was wrong. */
    boolean isVague() {
        return key.equals("value");
    }

    public String sentence(Messages messages, Locale locale) {
        return messages.get("crispy.invalid." + key, locale, (Object[]) arguments);
    }
}
