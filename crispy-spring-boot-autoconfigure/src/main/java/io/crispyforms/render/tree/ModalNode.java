package io.crispyforms.render.tree;

import io.crispyforms.path.PropertyPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dialog. It is open at first if its first error is the form's.
 *
 * @param firstError the path of the first error in it, if it holds one
 */
public record ModalNode(PanelNode panel, @Nullable PropertyPath firstError) implements Node {

    @Override
    public List<Node> children() {
        return List.of(panel);
    }
}
