package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code formset_row} part.
 *
 * @param attributes the id, and what {@code crispy.js} needs
 * @param table whether it is a row of a table
 * @param title the heading of a stacked row; null for a row that is a single value
 * @param errors the errors of the row as a whole, or nothing
 * @param cells the fields: one piece for each column of a table, else one in all
 * @param actions the controls that move and remove the row, or nothing
 */
public record FormsetRowPart(
        Attributes attributes,
        boolean table,
        @Nullable CharSequence title,
        SafeHtml errors,
        List<SafeHtml> cells,
        SafeHtml actions) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public FormsetRowPart {
        title = title == null ? null : SafeHtml.of(title);
    }
}
