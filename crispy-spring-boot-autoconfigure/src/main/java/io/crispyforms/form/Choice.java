package io.crispyforms.form;

import io.crispyforms.html.Attributes;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * One option of a select, radio or checkbox group. Immutable.
 *
 * <pre>{@code
 * Choice.of(country, country.getName()).group("Europe").disabled(!country.ships())
 * }</pre>
 */
public final class Choice {

    private final Object value;
    private final String label;
    private final @Nullable String group;
    private final boolean disabled;
    private final Attributes attributes;

    private Choice(Object value, String label, @Nullable String group, boolean disabled, Attributes attributes) {
        this.value = value;
        this.label = label;
        this.group = group;
        this.disabled = disabled;
        this.attributes = attributes;
    }

    /**
     * Offers a value. When it is chosen, this very object is bound. In the page it is known by its text if the type
     * converts to text, else by its {@code id} property, else by the label.
     */
    public static Choice of(Object value, String label) {
        Assert.notNull(value, "A choice needs a value. The blank option is added for you.");
        Assert.notNull(label, "A choice needs a label.");
        return new Choice(value, label, null, false, Attributes.NONE);
    }

    /** Puts the choice under a heading, together with all others that name the same one. */
    public Choice group(String heading) {
        return new Choice(value, label, heading, disabled, attributes);
    }

    /** The heading, if any. */
    public @Nullable String group() {
        return group;
    }

    /** Shows the choice but refuses it, unless it is already the field's value. */
    public Choice disabled(boolean disabled) {
        return new Choice(value, label, group, disabled, attributes);
    }

    /** Whether the choice cannot be made. */
    public boolean disabled() {
        return disabled;
    }

    /** Sets an attribute on the {@code option} or {@code input}. */
    public Choice attr(String name, String text) {
        return new Choice(value, label, group, disabled, attributes.with(name, text));
    }

    /** The attributes set by {@link #attr}. */
    public Attributes attributes() {
        return attributes;
    }

    /** The object that is bound. */
    public Object value() {
        return value;
    }

    /** The text that is shown. */
    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return label;
    }
}
