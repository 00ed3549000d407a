package io.crispyforms.layout;

/**
 * A highlighted message. See {@link Layouts#alert}.
 *
 * <pre>{@code
 * alert("Changes take effect at once.").variant(Variant.WARNING).dismissible(true)
 * }</pre>
 */
public final class Alert extends Element<Alert> {

    Alert(Settings settings) {
        super(settings, Alert::new);
    }

    /** Sets the colour, by default {@link Variant#INFO}. */
    public Alert variant(Variant variant) {
        return with(Setting.VARIANT, variant);
    }

    /** Gives the alert a button that closes it. */
    public Alert dismissible(boolean dismissible) {
        return with(Setting.DISMISSIBLE, dismissible);
    }
}
