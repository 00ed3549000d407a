package io.crispyforms.layout;

/**
 * The fields that the layout names nowhere else. See {@link Layouts#remainingFields()}.
 *
 * <pre>{@code
 * layout(row("firstName", "lastName"), remainingFields())
 * }</pre>
 */
public final class RemainingFields extends Container<RemainingFields> {

    RemainingFields(Settings settings) {
        super(settings, RemainingFields::new);
    }
}
