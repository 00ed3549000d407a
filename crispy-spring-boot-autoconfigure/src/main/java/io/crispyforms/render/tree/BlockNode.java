package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.Look;
import io.crispyforms.render.part.PartType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plain element around other nodes: a div, a row, or a block of buttons. */
public record BlockNode(
        PartType<BlockPart> type,
        String tag,
        Attributes attributes,
        Look look,
        @Nullable String template,
        Node body) implements Node {

    @Override
    public List<Node> children() {
        return List.of(body);
    }
}
