package io.crispyforms.render.resolve;

import io.crispyforms.html.Attributes;
import io.crispyforms.layout.Column;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Row;
import io.crispyforms.layout.Setting;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.tree.ColumnNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Resolves rows and columns, and shares out the widths. A column with nothing to show leaves its room to the others. */
record GridResolver(LayoutResolver layout) {

    private static final int GRID = 12;

    Node row(Row row, LayoutContext context) {
        List<Column> columns = new ArrayList<>();
        List<Node> bodies = new ArrayList<>();
        List<Node> nodes = new ArrayList<>();
        int freed = 0;
        for (LayoutObject child : LayoutExpander.flatten(row.children())) {
            Column column = child instanceof Column given ? given : Layouts.column(child);
            Node body = layout.all(column.children(), context);
            if (LayoutResolver.isClosedUp(column, body)) {
                nodes.add(body);
                freed += width(column);
            } else {
                columns.add(column);
                bodies.add(body);
            }
        }
        if (columns.isEmpty() && !LayoutResolver.wasAlwaysEmpty(row)) {
            return Sequence.of(nodes);
        }
        int[] given = columns.stream().mapToInt(GridResolver::width).toArray();
        boolean equal = IntStream.of(given).allMatch(width -> width == 0);
        int[] widths = widths(given, freed);
        for (int i = 0; i < columns.size(); i++) {
            int width = equal ? Math.max(1, GRID / given.length) : widths[i];
            bodies.set(i, node(columns.get(i), width, equal ? given.length : 0, bodies.get(i), context));
        }
        nodes.add(LayoutResolver.block(PartType.ROW, row.settings(), Sequence.of(bodies), context));
        return Sequence.of(nodes);
    }

    /** A column with a width, in a row that the page or a div provides. */
    Node column(Column column, LayoutContext context) {
        Node body = layout.all(column.children(), context);
        return LayoutResolver.isClosedUp(column, body) ? body : node(column, width(column), 0, body, context);
    }

    static int width(Column column) {
        return column.settings().get(Setting.WIDTH);
    }

    private static Node node(Column column, int width, int equalAmong, Node body, LayoutContext context) {
        Attributes attributes = context.attributes(column.settings());
        boolean ownGrid = width(column) == 0
                && !attributes.isEmpty()
                && context.style().pack().hasGridClass(attributes.toMap("").getOrDefault("class", ""));
        return new ColumnNode(
                attributes.merge(Closing.of(body, context)),
                ownGrid ? 0 : width,
                equalAmong,
                column.settings().find(Setting.TEMPLATE),
                body);
    }

    /** Columns without a width share what is left. If there are none, the others share what dropped columns have freed. */
    private static int[] widths(int[] given, int freed) {
        int[] widths = given.clone();
        int[] open = IntStream.range(0, given.length).filter(i -> given[i] == 0).toArray();
        int[] sharers =
                open.length > 0 ? open : IntStream.range(0, given.length).toArray();
        int spare = open.length > 0
                ? Math.max(open.length, GRID - IntStream.of(given).sum())
                : freed;
        for (int i = 0; i < spare && sharers.length > 0; i++) {
            int column = sharers[i % sharers.length];
            widths[column] = Math.min(GRID, widths[column] + 1);
        }
        return widths;
    }
}
