package io.crispyforms.layout;

import io.crispyforms.Internal;

/** What a layout is being resolved for. */
@Internal
public enum Purpose {
    /** Controls. */
    EDIT,
    /** Hidden inputs that take the fields of other steps along. */
    CARRY,
    /** Values to read. */
    READ
}
