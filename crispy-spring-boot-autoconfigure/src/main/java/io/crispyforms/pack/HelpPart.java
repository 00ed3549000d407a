package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.SafeHtml;

/**
 * The {@code help} part.
 *
 * @param id the id that the control refers to
 * @param text the content
 * @param inline whether it runs on, in place of being a block
 */
public record HelpPart(String id, CharSequence text, boolean inline) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public HelpPart {
        text = SafeHtml.of(text);
    }
}
