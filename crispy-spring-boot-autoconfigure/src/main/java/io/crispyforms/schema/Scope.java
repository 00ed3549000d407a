package io.crispyforms.schema;

import org.jspecify.annotations.Nullable;

/** An object of a form as a choice provider sees it: while it is rendered, or while it is bound. */
public interface Scope {

    ObjectSchema schema();

    @Nullable
    Object valueOf(Property property);

    @Nullable
    Scope enclosing();

    /** Whether this is, or lies in, a row, so that its values differ from those of other rows. */
    boolean inRow();
}
