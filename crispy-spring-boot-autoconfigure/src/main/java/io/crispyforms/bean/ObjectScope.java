package io.crispyforms.bean;

import org.jspecify.annotations.Nullable;

/** An object of a form as another field sees it: while it is rendered, or while it is bound. */
public interface ObjectScope {

    BeanShape shape();

    @Nullable
    Object valueOf(Property property);

    @Nullable
    ObjectScope enclosing();

    /** Whether the request gives the property a new value. */
    default boolean changes(Property property) {
        return false;
    }

    /** Whether this is, or lies in, a row, so that its values differ from those of other rows. */
    boolean inRow();
}
