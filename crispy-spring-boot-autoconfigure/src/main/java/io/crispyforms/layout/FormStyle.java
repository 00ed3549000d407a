package io.crispyforms.layout;

/** Where labels stand. */
public enum FormStyle {
    /** Above their controls. */
    STACKED,
    /** Beside their controls. */
    HORIZONTAL,
    /** Out of sight, with all controls on one line. */
    INLINE
}
