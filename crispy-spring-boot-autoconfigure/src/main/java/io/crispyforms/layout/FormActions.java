package io.crispyforms.layout;

/**
 * Buttons lined up with the controls of a horizontal form. See {@link Layouts#formActions}.
 *
 * <pre>{@code
 * formActions(submit("save", "Save"), cancel("/members"))
 * }</pre>
 */
public final class FormActions extends Container<FormActions> {

    FormActions(Settings settings) {
        super(settings, FormActions::new);
    }
}
