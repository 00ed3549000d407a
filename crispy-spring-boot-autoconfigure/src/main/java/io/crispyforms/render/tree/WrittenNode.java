package io.crispyforms.render.tree;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.view.Caption;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A row that has been written already, with all that is read from a tree. Markup takes less memory than the tree that it is
 * written from, so a long formset does not keep the trees of its later rows.
 */
public record WrittenNode(SafeHtml html, List<Caption> errorPlaces, PostSize size) implements Node {
    /** Writes the rows of one formset before the rest of the form is resolved. */
    public interface RowWriters {
        Function<RowNode, SafeHtml> forRows(boolean table, Set<Object> columns, Node buttons);
    }

    /** The row itself if it holds a dialog, since it is not yet known which dialog is open. */
    public static Node of(RowNode row, Function<RowNode, SafeHtml> writer) {
        List<Caption> errors = List.copyOf(row.errorPlaces());
        return !errors.isEmpty() && hasDialog(row) ? row : new WrittenNode(writer.apply(row), errors, PostSize.of(row));
    }

    private static boolean hasDialog(Node node) {
        return node instanceof ModalNode || node.children().stream().anyMatch(WrittenNode::hasDialog);
    }
}
