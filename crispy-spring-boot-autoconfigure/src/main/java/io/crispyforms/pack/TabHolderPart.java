package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import java.util.List;

/**
 * The {@code tab_holder} part.
 *
 * @param attributes the element's id, classes and attributes from the layout
 * @param pills whether the tabs should look like pills
 * @param tabs the tabs, for writing their titles
 * @param body the tabs' panels, rendered
 */
public record TabHolderPart(Attributes attributes, boolean pills, List<PanelPart> tabs, SafeHtml body) {

    /** For the library alone: a later release may add components. */
    @Internal
    public TabHolderPart {}
}
