package io.crispyforms.render.tree;

import io.crispyforms.pack.LabelPart;
import io.crispyforms.view.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An editable list.
 *
 * @param errorTitle the heading above the errors of the list as a whole
 * @param existing how many of the rows are not blank ones
 * @param columns a table's headings by column; the key {@link #ACTIONS} stands for the rows' buttons
 * @param rowButtons the buttons of every row
 * @param markers the hidden inputs that speak of the list as a whole
 * @param adder null if no row can be added
 */
public record FormsetNode(
        Caption caption,
        FieldFrame frame,
        @Nullable CharSequence errorTitle,
        boolean table,
        Map<Object, LabelPart> columns,
        List<Node> rows,
        int existing,
        Node rowButtons,
        Node markers,
        @Nullable Adder adder)
        implements Node {

    public static final Object ACTIONS = "__actions__";

    /** The button that adds a row, and the row that {@code crispy.js} copies for it. */
    public record Adder(Node button, RowNode template) {}

    @Override
    public List<Node> children() {
        List<Node> children = new ArrayList<>(rows);
        children.add(markers);
        return children;
    }
}
