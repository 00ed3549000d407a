package io.crispyforms.state;

/**
 * What a field is in one request. A layout can change how the field looks, but never this.
 *
 * @param hidden whether the page carries it without showing it
 * @param readOnly whether the request must leave it as it is
 * @param required whether it needs a value, once the object that holds it exists
 * @param absent whether a rule keeps it out of the page altogether
 */
public record FieldState(boolean hidden, boolean readOnly, boolean required, boolean absent) {
    /** The state of the form itself, which its fields start from. */
    public static final FieldState FORM = new FieldState(false, false, false, false);
}
