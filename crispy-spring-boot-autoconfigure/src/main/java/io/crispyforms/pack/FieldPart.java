package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;

/**
 * The {@code field} part: a label, a control and their messages, already rendered.
 *
 * @param id the control's id
 * @param attributes the id and classes of the element around it all
 * @param look the style and size of the form at this place
 * @param widget the kind of control; {@code AUTO} for several fields under one label
 * @param group whether it holds several inputs, and so must be a {@code fieldset}
 * @param labelled whether a label takes up room before the control
 * @param floating whether the label should float in the control
 * @param required whether it must be filled in
 * @param invalid whether it has errors
 * @param valid whether to mark it as having passed
 * @param label the {@code label} or {@code legend}; nothing for a checkbox, which holds its own
 * @param control the control, with its add-ons and hidden inputs
 * @param errors the error messages, or nothing
 * @param help the help text, or nothing
 */
public record FieldPart(
        String id,
        Attributes attributes,
        Look look,
        Widget widget,
        boolean group,
        boolean labelled,
        boolean floating,
        boolean required,
        boolean invalid,
        boolean valid,
        SafeHtml label,
        SafeHtml control,
        SafeHtml errors,
        SafeHtml help) {

    /** For the library alone: a later release may add components. */
    @Internal
    public FieldPart {}
}
