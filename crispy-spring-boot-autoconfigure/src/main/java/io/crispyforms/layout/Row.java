package io.crispyforms.layout;

import io.crispyforms.CrispyException;
import java.util.ArrayList;
import java.util.List;

/**
 * Columns side by side, stacked on a narrow screen. See {@link Layouts#row(LayoutObject...)}.
 *
 * <pre>{@code
 * row("firstName", "lastName").widths(4, 8)
 * }</pre>
 */
public final class Row extends Container<Row> {

    Row(Settings settings) {
        super(settings, Row::new);
    }

    /** Gives the columns their widths, in twelfths: {@code row("zip", "city").widths(4, 8)}. */
    public Row widths(int... twelfths) {
        List<LayoutObject> children = children();
        if (twelfths.length != children.size()) {
            throw new CrispyException("A row of " + children.size() + " columns was given " + twelfths.length
                    + " widths. Give one width for each column.");
        }
        List<LayoutObject> columns = new ArrayList<>();
        for (int i = 0; i < twelfths.length; i++) {
            Column column = children.get(i) instanceof Column given ? given : Layouts.column(children.get(i));
            columns.add(column.width(twelfths[i]));
        }
        return withChildren(columns);
    }
}
