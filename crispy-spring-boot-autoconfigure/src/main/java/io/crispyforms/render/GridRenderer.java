package io.crispyforms.render;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Column;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Row;
import io.crispyforms.layout.Setting;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Renders rows and columns, and shares out the widths. A column with nothing to show leaves its room to the others. */
record GridRenderer(FormRender render) {

    private static final int GRID = 12;

    Piece row(Row row, Place place) {
        List<Column> columns = new ArrayList<>();
        List<SafeHtml> bodies = new ArrayList<>();
        List<SafeHtml> html = new ArrayList<>();
        int freed = 0;
        for (LayoutObject child : LayoutExpander.flatten(row.children())) {
            Column column = child instanceof Column given ? given : Layouts.column(child);
            Piece body = render.walker.all(column.children(), place);
            if (LayoutWalker.isClosedUp(column, body)) {
                html.add(body.html());
                freed += width(column);
            } else {
                columns.add(column);
                bodies.add(body.html());
            }
        }
        if (columns.isEmpty() && !LayoutWalker.wasAlwaysEmpty(row)) {
            return new Piece(SafeHtml.join(html), false);
        }
        int[] given = columns.stream().mapToInt(GridRenderer::width).toArray();
        boolean equal = IntStream.of(given).allMatch(width -> width == 0);
        int[] widths = widths(given, freed);
        for (int i = 0; i < columns.size(); i++) {
            int width = equal ? Math.max(1, GRID / given.length) : widths[i];
            bodies.set(i, write(columns.get(i), width, equal ? given.length : 0, bodies.get(i), place));
        }
        html.add(render.walker.block(PartType.ROW, row, SafeHtml.join(bodies), place));
        return Piece.visible(SafeHtml.join(html));
    }

    /** A column with a width, in a row that the page or a div provides. */
    Piece column(Column column, Place place) {
        Piece body = render.walker.all(column.children(), place);
        return LayoutWalker.isClosedUp(column, body)
                ? body
                : Piece.visible(write(column, width(column), 0, body.html(), place));
    }

    static int width(Column column) {
        return column.settings().get(Setting.WIDTH);
    }

    private SafeHtml write(Column column, int width, int equalAmong, SafeHtml body, Place place) {
        Attributes attributes = render.walker.attributes(column, place);
        boolean ownGrid = width(column) == 0
                && !attributes.isEmpty()
                && Look.hasGridClass(attributes.toMap("").getOrDefault("class", ""));
        return render.parts.write(
                PartType.COLUMN,
                new ColumnPart(attributes, ownGrid ? 0 : width, equalAmong, body),
                column.settings().find(Setting.TEMPLATE));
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
