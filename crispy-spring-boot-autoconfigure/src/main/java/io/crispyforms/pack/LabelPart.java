package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import org.jspecify.annotations.Nullable;

/**
 * The {@code label} part.
 *
 * @param attributes the element's id, classes and attributes from the layout
 * @param target the control's id, or null for the {@code legend} of a group
 * @param text the content
 * @param required whether to mark the field as required
 * @param shown false if it is for screen readers alone
 * @param floating whether it should float in the control
 * @param look the style and size of the form at this place
 */
public record LabelPart(
        Attributes attributes,
        @Nullable String target,
        CharSequence text,
        boolean required,
        boolean shown,
        boolean floating,
        Look look) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public LabelPart {
        text = SafeHtml.of(text);
    }
}
