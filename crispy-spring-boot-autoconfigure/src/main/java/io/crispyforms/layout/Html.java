package io.crispyforms.layout;

/**
 * Markup of your own. See {@link Layouts#html}.
 *
 * <pre>{@code
 * html("<p>Signed in as <b>{{ user.name }}</b></p>")
 * }</pre>
 */
public final class Html extends Element<Html> {

    Html(Settings settings) {
        super(settings, Html::new);
    }
}
