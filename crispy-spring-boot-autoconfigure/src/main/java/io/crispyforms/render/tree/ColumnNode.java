package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.pack.ColumnPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One column. Its width is as in {@link ColumnPart}. */
public record ColumnNode(
        Attributes attributes,
        int width,
        int equalAmong,
        @Nullable String template,
        Node body) implements Node {

    @Override
    public List<Node> children() {
        return List.of(body);
    }
}
