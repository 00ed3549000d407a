package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.ControlSize;
import java.util.List;

/**
 * A control, with everything decided but its markup: the {@code control} part.
 *
 * <pre>{@code
 * out.open("input", control.attributes()).css("form-control").css("is-invalid", control.invalid());
 * }</pre>
 *
 * @param id the control's id; in a group, that of the first input
 * @param name the parameter's name
 * @param widget what to write
 * @param attributes all attributes of the {@code input}, {@code select} or {@code textarea}, from {@code type} and
 *     {@code value} to constraints and ARIA; in a group each option has its own
 * @param value the text shown, which a {@code textarea} holds as content
 * @param options the choices of a select or group
 * @param label the label's content, which a checkbox writes beside itself
 * @param labelShown false if the label is for screen readers alone
 * @param required whether the field must be filled in
 * @param invalid whether the field has errors
 * @param valid whether to mark the field as having passed
 * @param size the control's size
 * @param inline whether a group's options stand on one line
 * @param toggle whether a checkbox should look like a switch
 */
public record ControlView(
        String id,
        String name,
        Widget widget,
        Attributes attributes,
        String value,
        List<OptionView> options,
        CharSequence label,
        boolean labelShown,
        boolean required,
        boolean invalid,
        boolean valid,
        ControlSize size,
        boolean inline,
        boolean toggle) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public ControlView {
        label = SafeHtml.of(label);
    }

    /** Whether this is several inputs, which belong in a {@code fieldset}. */
    public boolean isGroup() {
        return widget == Widget.RADIO || widget == Widget.CHECKBOXES;
    }

    /** With further classes. */
    @Internal
    public ControlView withClass(String classes) {
        return new ControlView(
                id,
                name,
                widget,
                attributes.addClass(classes),
                value,
                options,
                label,
                labelShown,
                required,
                invalid,
                valid,
                size,
                inline,
                toggle);
    }
}
