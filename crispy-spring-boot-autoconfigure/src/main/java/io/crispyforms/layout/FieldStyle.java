package io.crispyforms.layout;

import io.crispyforms.Internal;

/** A special look for one field, as asked for by a factory in {@link Layouts}. */
@Internal
public enum FieldStyle {
    PLAIN,
    INLINE,
    INLINE_RADIOS,
    INLINE_CHECKBOXES,
    FLOATING,
    SWITCH
}
