package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.render.part.PartType;
import io.crispyforms.view.Caption;
import java.util.List;

/**
 * Several controls side by side under one label: a multi-field, or the ends of a range.
 *
 * @param attributes those of the element around the controls
 */
public record MultiFieldNode(
        PartType<BlockPart> type, Caption caption, FieldFrame frame, Attributes attributes, Node body) implements Node {

    @Override
    public List<Node> children() {
        return List.of(body);
    }
}
