package io.crispyforms.layout;

/**
 * Objects one after another, with no markup around them. See {@link Layouts#layout(LayoutObject...)}.
 *
 * <pre>{@code
 * static final Layout NAME = layout(row("firstName", "lastName"));
 * }</pre>
 */
public final class Layout extends Container<Layout> {

    Layout(Settings settings) {
        super(settings, Layout::new);
    }
}
