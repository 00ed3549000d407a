package io.crispyforms.layout;

/**
 * A Thymeleaf fragment. See {@link Layouts#fragment}.
 *
 * <pre>{@code
 * fragment("help :: shipping")
 * }</pre>
 */
public final class Fragment extends Element<Fragment> {

    Fragment(Settings settings) {
        super(settings, Fragment::new);
    }
}
