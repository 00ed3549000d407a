package io.crispyforms.pack;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import org.jspecify.annotations.Nullable;

/**
 * The {@code display_value} part: one value shown for reading.
 *
 * @param attributes for the element around it
 * @param label null in a table's cell, whose column has it
 * @param value the value, or the words for an empty one
 * @param empty whether there is no value
 * @param wide whether the value is a table, which needs the whole width
 * @param errors may be empty
 * @param action the link to where the errors can be mended; may be empty
 */
public record DisplayValuePart(
        Attributes attributes,
        @Nullable CharSequence label,
        SafeHtml value,
        boolean empty,
        boolean wide,
        SafeHtml errors,
        SafeHtml action) {

    /** Writes the markup that {@code crispy.css} styles. */
    void writePlain(HtmlWriter out) {
        String tag = label == null ? "div" : "dl";
        out.open(tag, attributes)
                .css("crispy-value", label != null)
                .css("crispy-wide", wide)
                .css("crispy-faulty", !errors.isEmpty());
        if (label != null) {
            out.open("dt").write(label).close("dt").open("dd");
        }
        out.open("div")
                .css("crispy-empty", empty)
                .write(value)
                .close("div")
                .write(errors)
                .write(action);
        if (label != null) {
            out.close("dd");
        }
        out.close(tag);
    }
}
