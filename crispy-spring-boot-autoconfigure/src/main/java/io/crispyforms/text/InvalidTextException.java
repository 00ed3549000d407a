package io.crispyforms.text;

import io.crispyforms.i18n.Messages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Posted text that a field cannot take, with the message that tells the visitor what it can. */
public final class InvalidTextException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String key;
    private final String[] arguments;
    private final @Nullable Reason reason;

    /** Why text that looks right is refused. */
    public enum Reason {
        SHORT_YEAR("crispy.invalid.shortYear"),
        DAY_OR_MONTH("crispy.reason.dayOrMonth"),
        HALF_OF_DAY("crispy.reason.halfOfDay"),
        CALENDAR("crispy.reason.calendar"),
        WEEKDAY("crispy.reason.weekday"),
        ZONE("crispy.reason.zone"),
        SEPARATOR("crispy.reason.separator"),
        CURRENCY("crispy.reason.currency"),
        PERCENT("crispy.reason.percent");

        private final String key;

        Reason(String key) {
            this.key = key;
        }

        public String messageKey() {
            return key;
        }

        public InvalidTextException refusal() {
            return new InvalidTextException("value", new String[0], this);
        }
    }

    /**
     * Refuses a text.
     *
     * @param key the message key, after {@code crispy.invalid.}
     */
    public InvalidTextException(String key, String... arguments) {
        this(key, arguments, null);
    }

    private InvalidTextException(String key, String[] arguments, @Nullable Reason reason) {
        super(key, null, false, false);
        this.key = key;
        this.arguments = arguments;
        this.reason = reason;
    }

    /** Whether it does not say what to type. */
    public boolean isVague() {
        return key.equals("value");
    }

    /** The example that its sentence gives; empty if it gives none. */
    public String example() {
        return arguments.length == 0 ? "" : arguments[0];
    }

    public @Nullable Reason reason() {
        return reason;
    }

    /** This refusal, with the reason that another has. */
    public InvalidTextException because(InvalidTextException cause) {
        return new InvalidTextException(key, arguments, cause.reason);
    }

    public String sentence(Messages messages, Locale locale) {
        return messages.get("crispy.invalid." + key, locale, (Object[]) arguments);
    }
}
