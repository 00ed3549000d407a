package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.HiddenInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hidden inputs: a field that is not shown, or markers.
 *
 * @param first the attributes of the first input
 * @param field the field that they carry, if they carry one
 */
public record HiddenNode(
        List<HiddenInput> inputs,
        Attributes first,
        @Nullable BoundField field) implements Node {

    public static Node of(List<HiddenInput> markers) {
        return markers.isEmpty() ? Sequence.EMPTY : new HiddenNode(markers, Attributes.NONE, null);
    }

    @Override
    public boolean visible() {
        return false;
    }
}
