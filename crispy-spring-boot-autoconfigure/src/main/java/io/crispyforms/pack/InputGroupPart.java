package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.ControlSize;
import org.jspecify.annotations.Nullable;

/**
 * The {@code input_group} part: a control with text or buttons attached.
 *
 * @param size the control's size
 * @param before the text before it, or null
 * @param control the control
 * @param after the text after it, or null
 * @param buttons the buttons after it, or nothing
 */
public record InputGroupPart(
        ControlSize size,
        @Nullable CharSequence before,
        SafeHtml control,
        @Nullable CharSequence after,
        SafeHtml buttons) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public InputGroupPart {
        before = before == null ? null : SafeHtml.of(before);
        after = after == null ? null : SafeHtml.of(after);
    }
}
