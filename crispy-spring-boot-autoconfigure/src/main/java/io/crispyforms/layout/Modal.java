package io.crispyforms.layout;

/**
 * Objects in a dialog, with a button that opens it. See {@link Layouts#modal(CharSequence, LayoutObject...)}.
 *
 * <pre>{@code
 * modal("Phone", "phone").trigger("Add a phone number")
 * }</pre>
 */
public final class Modal extends Container<Modal> {

    Modal(Settings settings) {
        super(settings, Modal::new);
    }

    /** Sets the text of the button that opens the dialog, by default its title. Empty text leaves the button out. */
    public Modal trigger(CharSequence text) {
        return with(Setting.TRIGGER, text);
    }

    /** Adds classes to the title. */
    public Modal titleClass(String classes) {
        return with(Setting.TITLE_CLASS, classes);
    }

    /** Whether it ends in a footer with a button that closes it, as it does by default. The one in its header stays. */
    public Modal footer(boolean shown) {
        return with(Setting.FOOTER, shown);
    }
}
