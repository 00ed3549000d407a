package io.crispyforms.layout;

/** The colour of a button or an alert, by meaning. A pack that lacks one uses its nearest. */
public enum Variant {
    /** The main action. */
    PRIMARY,
    /** Any other action. */
    SECONDARY,
    /** All went well. */
    SUCCESS,
    /** Worth knowing. */
    INFO,
    /** Take care. */
    WARNING,
    /** Something failed, or will be destroyed. */
    DANGER,
    /** A button that looks like a link. */
    LINK
}
