package io.crispyforms.layout;

/** A plain block of buttons. See {@link Layouts#buttonHolder}. */
public final class ButtonHolder extends Container<ButtonHolder> {

    ButtonHolder(Settings settings) {
        super(settings, ButtonHolder::new);
    }
}
