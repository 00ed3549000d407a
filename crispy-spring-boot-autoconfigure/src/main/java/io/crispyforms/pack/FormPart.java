package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;

/**
 * The {@code form} part.
 *
 * @param attributes method, action, encoding, and all that the helper sets
 * @param look the style and size of the form at this place
 * @param hidden the CSRF token and other hidden inputs
 * @param errors the error summary, or nothing
 * @param body the fields and buttons
 */
public record FormPart(Attributes attributes, Look look, SafeHtml hidden, SafeHtml errors, SafeHtml body) {

    /** For the library alone: a later release may add components. */
    @Internal
    public FormPart {}
}
