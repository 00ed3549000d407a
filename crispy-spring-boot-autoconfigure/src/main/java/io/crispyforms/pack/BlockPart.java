package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;

/**
 * A plain container: the {@code div}, {@code row}, {@code multi_field}, {@code range}, {@code button_holder}, {@code form_actions} and {@code accordion} parts.
 *
 * @param tag the element that the layout asks for
 * @param attributes the element's id, classes and attributes from the layout
 * @param look the style and size of the form at this place
 * @param body what is inside, rendered
 */
public record BlockPart(String tag, Attributes attributes, Look look, SafeHtml body) {

    /** For the library alone: a later release may add components. */
    @Internal
    public BlockPart {}
}
