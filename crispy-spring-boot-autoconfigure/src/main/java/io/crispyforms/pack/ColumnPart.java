package io.crispyforms.pack;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;

/**
 * The {@code column} part.
 *
 * @param attributes the element's id, classes and attributes from the layout
 * @param width in twelfths of the row; 0 if the layout gave grid classes of its own
 * @param equal whether all columns of the row are to be equally wide
 * @param body what is inside, rendered
 */
public record ColumnPart(Attributes attributes, int width, boolean equal, SafeHtml body) {}
