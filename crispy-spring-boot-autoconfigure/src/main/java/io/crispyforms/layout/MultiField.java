package io.crispyforms.layout;

/**
 * Several fields side by side under one label. See {@link Layouts#multiField(CharSequence, LayoutObject...)}.
 *
 * <pre>{@code
 * multiField("Name", "firstName", "lastName")
 * }</pre>
 */
public final class MultiField extends Container<MultiField> {

    MultiField(Settings settings) {
        super(settings, MultiField::new);
    }

    /** Sets the label of the whole group. */
    public MultiField label(CharSequence text) {
        return with(Setting.LABEL, text);
    }
}
