package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.SafeHtml;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code field_errors} part: the errors of one field, object, row or list.
 *
 * @param id the id that the control refers to
 * @param title the heading that a formset gives its own errors, or null
 * @param messages the errors, in words
 * @param inline whether they run on, in place of being blocks
 */
public record FieldErrorsPart(String id, @Nullable CharSequence title, List<String> messages, boolean inline) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public FieldErrorsPart {
        title = title == null ? null : SafeHtml.of(title);
    }
}
