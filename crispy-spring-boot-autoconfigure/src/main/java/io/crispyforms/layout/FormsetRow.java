package io.crispyforms.layout;

import org.jspecify.annotations.Nullable;

/**
 * A formset row whose layout is being chosen. In a row's texts it is {@code row}: {@code {{ row.number }}}.
 *
 * <pre>{@code
 * formset("lines").rows(row -> row.first() ? layout("sku") : layout("quantity", "sku"))
 * }</pre>
 */
public interface FormsetRow {

    /** The position, from 0. For the row that JavaScript copies, the position after the last. */
    int index();

    /** The position, from 1. */
    default int number() {
        return index() + 1;
    }

    /** Whether this is the first row. */
    default boolean first() {
        return index() == 0;
    }

    /** Whether this is the last row that the server renders. */
    boolean last();

    /** The row's object or value, or null for a blank row. */
    @Nullable
    Object item();
}
