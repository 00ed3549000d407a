package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import java.util.List;

/**
 * The {@code formset} part. The element that holds the rows must carry {@code data-crispy-rows}.
 *
 * @param attributes the id, what {@code crispy.js} needs, and all that the layout sets
 * @param legend the heading
 * @param legendShown false if it is for screen readers alone
 * @param required whether there must be a row
 * @param errors the errors of the list as a whole, or nothing
 * @param help the help text, or nothing
 * @param table whether the rows are those of a table
 * @param columns a table's headings; the last is that of the rows' buttons, if they have any
 * @param rows the rows, rendered
 * @param footer the button that adds a row, the row that it copies, and hidden inputs
 */
public record FormsetPart(
        Attributes attributes,
        CharSequence legend,
        boolean legendShown,
        boolean required,
        SafeHtml errors,
        SafeHtml help,
        boolean table,
        List<LabelPart> columns,
        SafeHtml rows,
        SafeHtml footer) {

    /** Escapes plain text, so that a template can write every {@code CharSequence} with {@code th:utext}. */
    @Internal
    public FormsetPart {
        legend = SafeHtml.of(legend);
    }
}
