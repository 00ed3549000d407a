package io.crispyforms.layout;

import io.crispyforms.html.HtmlWriter;

/**
 * A {@code div}, or another plain element. See {@link Layouts#div(LayoutObject...)}.
 *
 * <pre>{@code
 * div("firstName", "lastName").tag("section").cssClass("card")
 * }</pre>
 */
public final class Div extends Container<Div> {

    Div(Settings settings) {
        super(settings, Div::new);
    }

    /** Uses another element, such as {@code section}. */
    public Div tag(String name) {
        return with(Setting.TAG, HtmlWriter.containerTag(name));
    }
}
