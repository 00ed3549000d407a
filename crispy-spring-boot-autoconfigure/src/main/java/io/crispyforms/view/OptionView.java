package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * One choice of a {@link ControlView}. Options under the same heading follow one another.
 *
 * @param value the text that is posted
 * @param label the text that is shown
 * @param group the heading, or null
 * @param selected whether it is chosen
 * @param disabled whether it cannot be chosen
 * @param attributes in a select, the choice's own attributes; in a group, all attributes of its {@code input}
 */
public record OptionView(
        String value, String label, @Nullable String group, boolean selected, boolean disabled, Attributes attributes) {

    /** For the library alone: a later release may add components. */
    @Internal
    public OptionView {}
}
