package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The {@code alert} part.
 *
 * @param attributes the element's id, classes and attributes from the layout
 * @param variant the colour
 * @param content the message
 * @param closeLabel the name of the button that closes it, or null for no button
 */
public record AlertPart(
        Attributes attributes,
        Variant variant,
        CharSequence content,
        @Nullable String closeLabel) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public AlertPart {
        content = SafeHtml.of(content);
    }
}
