package io.crispyforms.render.tag;

import io.crispyforms.html.SafeHtml;
import org.springframework.web.util.HtmlUtils;

/** What a FreeMarker or jte template printed into a tag's attribute. The engine has escaped it already. */
public record Captured(SafeHtml markup) {

    /** The text that a browser would read from this markup in an attribute. */
    @Override
    public String toString() {
        return HtmlUtils.htmlUnescape(markup.toString());
    }
}
