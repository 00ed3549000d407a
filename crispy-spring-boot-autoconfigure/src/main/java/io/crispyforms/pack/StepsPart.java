package io.crispyforms.pack;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code steps} part: how far the visitor has come, and the heading of the page.
 *
 * @param attributes for the list of pages; they name it
 * @param pages those that apply
 * @param count such as "Step 2 of 4"
 * @param heading the attributes of the heading, by which {@code crispy.js} gives it the focus
 * @param title the heading's text
 */
public record StepsPart(
        Attributes attributes, List<Page> pages, CharSequence count, Attributes heading, CharSequence title) {

    /**
     * One page.
     *
     * @param title its title
     * @param current whether it is the one that is shown
     * @param doneLabel what a screen reader says of a page before the current one; null for the others
     */
    public record Page(
            CharSequence title, boolean current, @Nullable CharSequence doneLabel) {}

    /** Writes the markup that {@code crispy.css} styles. */
    void writePlain(HtmlWriter out) {
        out.open("ol", attributes).css("crispy-steps");
        for (Page page : pages) {
            out.open("li")
                    .css("crispy-done", page.doneLabel() != null)
                    .attr("aria-current", page.current() ? "step" : null)
                    .open("span")
                    .write(page.title())
                    .close("span");
            if (page.doneLabel() != null) {
                out.open("span")
                        .css("crispy-visually-hidden")
                        .write(", ")
                        .write(page.doneLabel())
                        .close("span");
            }
            out.close("li");
        }
        out.close("ol")
                .open("h2", heading)
                .css("crispy-step-heading")
                .open("small")
                .write(count)
                .close("small")
                .write(" ")
                .write(title)
                .close("h2");
    }
}
