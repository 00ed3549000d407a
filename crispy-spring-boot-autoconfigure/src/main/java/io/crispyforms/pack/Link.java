package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.SafeHtml;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a list of links.
 *
 * @param text what is shown
 * @param href where it leads, or null if nowhere
 * @param label what a screen reader says in place of the text, or null
 * @param current whether it stands for this page
 */
public record Link(
        CharSequence text, @Nullable String href, @Nullable String label, boolean current) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public Link {
        text = SafeHtml.of(text);
    }
}
