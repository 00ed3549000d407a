package io.crispyforms.layout;

import io.crispyforms.CrispyException;
import java.util.function.Function;

/**
 * An editable list. Names in its row layout are relative to the row.
 *
 * <pre>{@code
 * formset("lines").table().rows(row("sku", "quantity")).extra(2)
 * }</pre>
 */
public final class Formset extends Element<Formset> {

    Formset(Settings settings) {
        super(settings, Formset::new);
    }

    /** Replaces the label. */
    public Formset label(CharSequence text) {
        return with(Setting.LABEL, text);
    }

    /** Replaces the help text. */
    public Formset help(CharSequence text) {
        return with(Setting.HELP, text);
    }

    /** Lays out every row alike. Keys and other hidden fields are rendered whether it names them or not. */
    public Formset rows(LayoutObject... objects) {
        return with(Setting.ROW_LAYOUT, Layouts.layout(objects));
    }

    /** Chooses a layout for each row. */
    public Formset rows(Function<FormsetRow, ? extends LayoutObject> chooser) {
        return with(Setting.ROW_CHOOSER, chooser);
    }

    /** Sets the heading of each stacked row, for example {@code template("Line {{ row.number }}")}. */
    public Formset rowTitle(CharSequence text) {
        return with(Setting.ROW_TITLE, text);
    }

    /** Shows the rows as a table, with a column for each field of the row layout. */
    public Formset table() {
        return with(Setting.TABLE, true);
    }

    /** Sets the number of blank rows after the existing ones, by default 1. They are how rows are added without JavaScript. */
    public Formset extra(int rows) {
        if (rows < 0) {
            throw new CrispyException("A formset cannot have " + rows + " extra rows. Use 0 or more.");
        }
        return with(Setting.EXTRA, rows);
    }

    /** Replaces the text of the button that adds a row. */
    public Formset addLabel(CharSequence text) {
        return with(Setting.ADD_LABEL, text);
    }

    /** Offers to add rows, or not. This is presentation. */
    public Formset canAdd(boolean can) {
        return with(Setting.CAN_ADD, can);
    }

    /** Offers to remove rows, or not. This is presentation. */
    public Formset canRemove(boolean can) {
        return with(Setting.CAN_REMOVE, can);
    }

    /** Offers to move rows, or not. By default lists and arrays do, and sets do not. */
    public Formset canReorder(boolean can) {
        return with(Setting.CAN_REORDER, can);
    }
}
