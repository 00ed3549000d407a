package io.crispyforms.layout;

/** Objects one after another, with no markup around them. See {@link Layouts#layout(LayoutObject...)}. */
public final class Layout extends Container<Layout> {

    Layout(Settings settings) {
        super(settings, Layout::new);
    }
}
