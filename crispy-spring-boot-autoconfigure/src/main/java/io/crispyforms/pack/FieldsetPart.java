package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;

/**
 * The {@code fieldset} part, for a layout's fieldset and for a nested object.
 *
 * @param attributes the element's id, classes and attributes from the layout
 * @param legend the heading, which may be empty
 * @param errors the errors of the object as a whole, or nothing
 * @param help its help text, or nothing
 * @param body what is inside, rendered
 */
public record FieldsetPart(Attributes attributes, CharSequence legend, SafeHtml errors, SafeHtml help, SafeHtml body) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public FieldsetPart {
        legend = SafeHtml.of(legend);
    }
}
