package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.FormStyle;

/**
 * How fields are arranged at one place in a form.
 *
 * @param style where labels stand
 * @param size the size of controls
 * @param labelClass classes for the label, or empty for the pack's own
 * @param fieldClass classes for the element around the control, or empty for the pack's own
 */
public record Look(FormStyle style, ControlSize size, String labelClass, String fieldClass) {

    /** For the library alone: a later release may add components. */
    @Internal
    public Look {}

    /** Whether labels stand beside their controls. */
    public boolean isHorizontal() {
        return style == FormStyle.HORIZONTAL;
    }

    /** Whether all controls stand on one line. */
    public boolean isInline() {
        return style == FormStyle.INLINE;
    }
}
