package io.crispyforms.pack;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;

/**
 * The {@code display} part: a whole object shown for reading, or one section of it.
 *
 * @param attributes for the element around it
 * @param title empty if it has none
 * @param level of the title as a heading, from 2 to 6
 * @param action a link or button that changes what is in it; may be empty
 * @param errors those of the whole; may be empty
 * @param body its values and sections
 */
public record DisplayPart(
        Attributes attributes, CharSequence title, int level, SafeHtml action, SafeHtml errors, SafeHtml body) {

    /** Writes the markup that {@code crispy.css} styles. */
    void writePlain(HtmlWriter out) {
        out.open("div", attributes).css("crispy-display");
        if (!title.isEmpty() || !action.isEmpty()) {
            out.open("div").css("crispy-display-head");
            if (!title.isEmpty()) {
                out.open("h" + level).write(title).close("h" + level);
            }
            out.write(action).close("div");
        }
        out.write(errors).write(body).close("div");
    }
}
