package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;

/**
 * The {@code icon} part.
 *
 * @param attributes what hides it from screen readers or names it, and all that the page sets
 * @param name its name in the pack's icon set
 */
public record IconPart(Attributes attributes, String name) {

    /** For the library alone: a later release may add components. */
    @Internal
    public IconPart {}
}
