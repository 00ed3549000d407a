package io.crispyforms.layout;

/**
 * A plain block of buttons. See {@link Layouts#buttonHolder}.
 *
 * <pre>{@code
 * buttonHolder(submit("save", "Save"), reset("undo", "Undo"))
 * }</pre>
 */
public final class ButtonHolder extends Container<ButtonHolder> {

    ButtonHolder(Settings settings) {
        super(settings, ButtonHolder::new);
    }
}
