package io.crispyforms.form;

/** The control that shows a field. Naming one that cannot hold the field's type stops start-up. */
public enum Widget {
    /** Chosen by the field's type, name and constraints. */
    AUTO,
    /** One line of text. A number or date in it is written as in the visitor's locale. */
    TEXT,
    /** Several lines of text. */
    TEXTAREA,
    /** A secret: not stripped, and never written back into a page. */
    PASSWORD,
    /** An email address. */
    EMAIL,
    /** An absolute URL. */
    URL,
    /** A telephone number. */
    TEL,
    /** A search term. */
    SEARCH,
    /** A colour, as {@code #rrggbb}. */
    COLOR,
    /** A whole or decimal number. */
    NUMBER,
    /** A date. */
    DATE,
    /** A time of day. */
    TIME,
    /** A date and time, in the request's time zone. */
    DATETIME,
    /** A year and month. */
    MONTH,
    /** One box, for a boolean. */
    CHECKBOX,
    /** A drop-down list; for a collection, a multiple select. */
    SELECT,
    /** One radio button for each choice. */
    RADIO,
    /** One box for each choice, for a collection. */
    CHECKBOXES,
    /** An upload; for a collection, of several files. */
    FILE,
    /** Posted, but not shown. */
    HIDDEN,
    /** A slider: one handle for a number, two for a {@link Range}. */
    RANGE
}
