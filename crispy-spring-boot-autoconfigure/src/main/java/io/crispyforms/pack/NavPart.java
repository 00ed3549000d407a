package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.layout.ControlSize;
import java.util.List;

/**
 * A list of links: the {@code nav} and {@code pagination} parts.
 *
 * @param attributes the classes and attributes of the list
 * @param label the name of the navigation, for screen readers
 * @param links the entries
 * @param pills whether a {@code nav} should look like pills and not tabs
 * @param size the size of a {@code pagination}
 */
public record NavPart(Attributes attributes, String label, List<Link> links, boolean pills, ControlSize size) {

    /** For the library alone: a later release may add components. */
    @Internal
    public NavPart {}
}
