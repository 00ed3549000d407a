package io.crispyforms.pack;

/**
 * The classes that a pack gives a field. A {@code field} template gets them in {@code wrapper} and
 * {@code columnClass}, and so follows the form's style, size and state with no logic of its own.
 *
 * @param wrapper for the element around it all
 * @param column for an element around the control and its messages; empty if there need be none
 */
public record FieldClasses(String wrapper, String column) {}
