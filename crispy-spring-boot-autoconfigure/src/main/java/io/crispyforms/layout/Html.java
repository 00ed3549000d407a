package io.crispyforms.layout;

/** Markup of your own. See {@link Layouts#html}. */
public final class Html extends Element<Html> {

    Html(Settings settings) {
        super(settings, Html::new);
    }
}
