package io.crispyforms.layout;

/**
 * One tab of a {@link TabHolder}. See {@link Layouts#tab(CharSequence, LayoutObject...)}.
 *
 * <pre>{@code
 * tab("Plan", "plan", "trials").active(true)
 * }</pre>
 */
public final class Tab extends Container<Tab> {

    Tab(Settings settings) {
        super(settings, Tab::new);
    }

    /** Opens it at first, unless another holds an error. */
    public Tab active(boolean active) {
        return with(Setting.ACTIVE, active);
    }
}
