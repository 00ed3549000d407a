package io.crispyforms.render.tree;

import io.crispyforms.pack.FilesPart;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.HiddenInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One visible control with its label and messages.
 *
 * @param markers the hidden inputs that go with the control
 * @param files those that the field holds, or null
 * @param addOns null if nothing is attached to the control
 * @param floating whether the label floats in the control
 */
public record FieldNode(
        BoundField field,
        Caption caption,
        FieldFrame frame,
        ControlView control,
        List<HiddenInput> markers,
        @Nullable FilesPart files,
        @Nullable AddOns addOns,
        boolean floating)
        implements Node {

    /** Text and buttons that are attached to a control. */
    public record AddOns(
            @Nullable CharSequence before, @Nullable CharSequence after, Node buttons) {}

    @Override
    public List<Node> children() {
        return addOns == null ? List.of() : List.of(addOns.buttons());
    }
}
