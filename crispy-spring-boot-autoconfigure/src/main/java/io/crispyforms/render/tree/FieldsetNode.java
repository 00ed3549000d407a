package io.crispyforms.render.tree;

import io.crispyforms.view.Caption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nodes under a legend.
 *
 * @param caption null unless it stands for a nested object
 */
public record FieldsetNode(@Nullable Caption caption, CharSequence legend, FieldFrame frame, Node body)
        implements Node {

    @Override
    public List<Node> children() {
        return List.of(body);
    }
}
