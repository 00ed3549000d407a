package io.crispyforms.layout;

/**
 * A hidden input that is no field of the form. See {@link Layouts#hidden}.
 *
 * <pre>{@code
 * hidden("step", "2")
 * }</pre>
 */
public final class Hidden extends Element<Hidden> {

    Hidden(Settings settings) {
        super(settings, Hidden::new);
    }
}
