package io.crispyforms.layout;

import io.crispyforms.CrispyException;

/**
 * One column of a {@link Row}. See {@link Layouts#column(LayoutObject...)}.
 *
 * <pre>{@code
 * row(column("firstName", "lastName").width(8), column("plan"))
 * }</pre>
 */
public final class Column extends Container<Column> {

    Column(Settings settings) {
        super(settings, Column::new);
    }

    /** Sets the width in twelfths of the row. Columns without one share what is left. */
    public Column width(int twelfths) {
        if (twelfths < 1 || twelfths > 12) {
            throw new CrispyException("A column cannot be " + twelfths + " twelfths wide. Use 1 to 12.");
        }
        return with(Setting.WIDTH, twelfths);
    }
}
