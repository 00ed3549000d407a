package io.crispyforms.layout;

/** The fields that the layout names nowhere else. See {@link Layouts#remainingFields()}. */
public final class RemainingFields extends Container<RemainingFields> {

    RemainingFields(Settings settings) {
        super(settings, RemainingFields::new);
    }
}
