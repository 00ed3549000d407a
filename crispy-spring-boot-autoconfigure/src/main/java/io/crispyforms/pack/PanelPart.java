package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;

/**
 * Something that opens and closes: the {@code tab}, {@code accordion_group} and {@code modal} parts.
 *
 * @param id the id of the element that opens and closes
 * @param attributes that element's id, and the classes and attributes from the layout
 * @param parentId the id of the tab holder or accordion
 * @param title the heading
 * @param open whether it is open at first
 * @param invalid whether it holds an error
 * @param trigger the text of the button that opens a modal; empty for none
 * @param closeLabel the name of the button that closes a modal
 * @param exclusive whether opening an accordion's group closes the others
 * @param titleClass further classes for a modal's title
 * @param footer whether a modal has a footer with a button that closes it
 * @param body what is inside, rendered
 */
public record PanelPart(
        String id,
        Attributes attributes,
        String parentId,
        CharSequence title,
        boolean open,
        boolean invalid,
        CharSequence trigger,
        String closeLabel,
        boolean exclusive,
        String titleClass,
        boolean footer,
        SafeHtml body) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public PanelPart {
        title = SafeHtml.of(title);
        trigger = SafeHtml.of(trigger);
    }
}
