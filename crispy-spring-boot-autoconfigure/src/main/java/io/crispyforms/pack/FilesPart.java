package io.crispyforms.pack;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code files} part: the stored and new files of a {@code FormFile} field, which stand before its input.
 *
 * @param attributes for the element that holds them
 * @param files never empty
 */
public record FilesPart(Attributes attributes, List<Item> files) {

    /**
     * One file.
     *
     * @param name its name, already escaped
     * @param href where to get it, or null
     * @param preview whether {@code href} is an image
     * @param note what to say of a new or replaced file, or null
     * @param remove the attributes of the checkbox that removes it, or null if it cannot be removed
     * @param removeLabel the text beside that box
     */
    public record Item(
            CharSequence name,
            @Nullable String href,
            boolean preview,
            @Nullable CharSequence note,
            @Nullable Attributes remove,
            CharSequence removeLabel) {}

    /** Writes the markup that {@code crispy.css} styles. */
    void writePlain(HtmlWriter out) {
        out.open("ul", attributes).css("crispy-files");
        for (Item file : files) {
            out.open("li").css("crispy-file");
            if (file.preview()) {
                out.open("img").attr("src", file.href()).attr("alt", "").attr("loading", "lazy");
            }
            String tag = file.href() == null ? "span" : "a";
            out.open(tag)
                    .css("crispy-file-name")
                    .attr("dir", "auto")
                    .attr("href", file.href())
                    .attr("target", file.href() == null ? null : "_blank")
                    .write(file.name())
                    .close(tag);
            if (file.note() != null) {
                out.write(" ")
                        .open("span")
                        .css("crispy-file-note")
                        .write(file.note())
                        .close("span");
            }
            Attributes remove = file.remove();
            if (remove != null) {
                out.open("label")
                        .attr("for", remove.get("id"))
                        .open("input", remove)
                        .write(" ")
                        .write(file.removeLabel());
                out.open("span")
                        .css("crispy-visually-hidden")
                        .write(" ")
                        .write(file.name())
                        .close("span")
                        .close("label");
            }
            out.close("li");
        }
        out.close("ul");
    }
}
