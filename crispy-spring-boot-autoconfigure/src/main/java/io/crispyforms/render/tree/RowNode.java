package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.view.Caption;
import io.crispyforms.view.ControlView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of a formset.
 *
 * @param caption holds the errors of the row as a whole; null for a row that is a single value
 * @param cells by column; a stacked row has one, under {@link #WHOLE}
 * @param removeBox the box that removes the row without JavaScript, if it has one
 */
public record RowNode(
        Attributes attributes,
        @Nullable CharSequence title,
        @Nullable Caption caption,
        boolean errorsInline,
        Node hidden,
        Map<Object, Node> cells,
        @Nullable ControlView removeBox)
        implements Node {

    public static final Object WHOLE = "__row__";

    @Override
    public List<Node> children() {
        List<Node> children = new ArrayList<>(cells.size() + 1);
        children.add(hidden);
        children.addAll(cells.values());
        return children;
    }
}
