package io.crispyforms.rules;

import io.crispyforms.bean.Property;
import io.crispyforms.path.PropertyPath;
import org.jspecify.annotations.Nullable;

/** The values that rules read: those of a loaded object, or those that a post would leave. */
public interface FormState {

    /** The value of a top-level property. */
    @Nullable
    Object valueOf(Property property);

    /** The index by which rules know the row that now stands at a path. */
    default String numberOf(PropertyPath path, @Nullable Object row) {
        return path.last().text();
    }
}
