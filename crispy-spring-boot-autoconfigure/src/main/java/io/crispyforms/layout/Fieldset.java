package io.crispyforms.layout;

import io.crispyforms.Internal;
import java.util.List;

/**
 * Objects under a legend. See {@link Layouts#fieldset(CharSequence, LayoutObject...)}.
 *
 * <pre>{@code
 * fieldset("Name", row("firstName", "lastName"))
 * }</pre>
 */
public final class Fieldset extends Container<Fieldset> {

    Fieldset(Settings settings) {
        super(settings, Fieldset::new);
    }

    /** The fieldset that stands for a nested object, and shows its label, help and errors. */
    @Internal
    public static Fieldset forObject(String name, Settings settings, List<LayoutObject> children) {
        return new Fieldset(settings).with(Setting.NAME, name).withChildren(children);
    }
}
