package io.crispyforms.layout;

/**
 * A button, or a link that looks like one. See {@link Layouts#submit(String, CharSequence)} and its neighbours.
 *
 * <pre>{@code
 * submit("draft", "Save a draft").variant(Variant.SECONDARY).novalidate()
 * }</pre>
 */
public final class Button extends Element<Button> {

    Button(Settings settings) {
        super(settings, Button::new);
    }

    /** Sets the colour. */
    public Button variant(Variant variant) {
        return with(Setting.VARIANT, variant);
    }

    /** Sets the size, by default the form's. */
    public Button size(ControlSize size) {
        return with(Setting.SIZE, size);
    }

    /** Puts an icon before the text, by its name in the icon set of the pack. */
    public Button icon(String name) {
        return with(Setting.ICON, name);
    }

    /** Sets what is posted under the name, by default the text. Give one when the text is translated. */
    public Button value(String value) {
        return attr("value", value);
    }

    /** Greys the button out. */
    public Button disabled(boolean disabled) {
        return flag("disabled", disabled);
    }

    /** Submits without the browser's own validation, as a button that saves a draft must. */
    public Button novalidate() {
        return flag("formnovalidate", true);
    }

    /** Makes this the submit button that Enter presses, in place of the form's first. It stays where it stands. */
    public Button asDefault() {
        return flag("data-crispy-default", true);
    }
}
