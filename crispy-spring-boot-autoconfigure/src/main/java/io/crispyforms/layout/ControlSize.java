package io.crispyforms.layout;

/** The size of controls and buttons. */
public enum ControlSize {
    /** Smaller than usual. */
    SMALL,
    /** The usual size. */
    MEDIUM,
    /** Larger than usual. */
    LARGE
}
