package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;

/**
 * The {@code column} part.
 *
 * @param attributes the element's id, classes and attributes from the layout
 * @param width in twelfths of the row, rounded down; 0 if the layout gave grid classes of its own
 * @param equalAmong how many columns the row has, if all are to be equally wide; otherwise 0
 * @param body what is inside, rendered
 */
public record ColumnPart(Attributes attributes, int width, int equalAmong, SafeHtml body) {

    /** For the library alone: a later release may add components. */
    @Internal
    public ColumnPart {}
}
