package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import java.util.List;

/**
 * The {@code errors} part: the summary on top of a form.
 *
 * @param attributes what makes it an alert that can take the focus
 * @param title the heading
 * @param items the errors; one that is shown at its field links there
 */
public record ErrorsPart(Attributes attributes, CharSequence title, List<Link> items) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public ErrorsPart {
        title = SafeHtml.of(title);
    }
}
