package io.crispyforms.pack;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import java.util.List;

/**
 * The {@code display_table} part: a formset shown for reading.
 *
 * @param attributes for the element around the table; they name it, and let a keyboard scroll it
 * @param columns the headings
 * @param rows each with a cell for every column
 */
public record DisplayTablePart(Attributes attributes, List<CharSequence> columns, List<List<SafeHtml>> rows) {

    /** Writes the markup that {@code crispy.css} styles. */
    void writePlain(HtmlWriter out) {
        out.open("div", attributes)
                .css("crispy-display-table")
                .open("table")
                .open("thead")
                .open("tr");
        columns.forEach(
                column -> out.open("th").attr("scope", "col").write(column).close("th"));
        out.close("tr").close("thead").open("tbody");
        for (List<SafeHtml> row : rows) {
            out.open("tr");
            row.forEach(cell -> out.open("td").write(cell).close("td"));
            out.close("tr");
        }
        out.close("tbody").close("table").close("div");
    }
}
