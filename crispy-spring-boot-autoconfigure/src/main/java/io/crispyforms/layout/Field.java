package io.crispyforms.layout;

import java.util.List;

/**
 * One field of the form. Its id, classes and attributes go on the control.
 *
 * <pre>{@code
 * field("email").label("Work email").readonly(locked).attr("autocomplete", "email")
 * }</pre>
 */
public final class Field extends Element<Field> {

    Field(Settings settings) {
        super(settings, Field::new);
    }

    /** Replaces the label. */
    public Field label(CharSequence text) {
        return with(Setting.LABEL, text);
    }

    /** Replaces the help text. */
    public Field help(CharSequence text) {
        return with(Setting.HELP, text);
    }

    /** Replaces the placeholder. */
    public Field placeholder(CharSequence text) {
        return with(Setting.PLACEHOLDER, text);
    }

    /** Shows the label, or leaves it to screen readers alone. */
    public Field showLabel(boolean show) {
        return with(Setting.SHOW_LABELS, show);
    }

    /** Shows the help text or leaves it out. */
    public Field showHelp(boolean show) {
        return with(Setting.SHOW_HELP, show);
    }

    /** Shows how many characters the control holds, and how many it may. It needs {@code crispy.js}. */
    public Field characterCount(boolean show) {
        return with(Setting.CHARACTER_COUNT, show);
    }

    /** Gives a password a button that shows it. It needs {@code crispy.js}. */
    public Field revealPassword(boolean offer) {
        return with(Setting.REVEAL_PASSWORD, offer);
    }

    /** Whether a select starts with an option that stands for null. Without one, a browser chooses the first. */
    public Field blankOption(boolean offer) {
        return with(Setting.BLANK_OPTION, offer);
    }

    /** Sets the control's size. */
    public Field size(ControlSize size) {
        return with(Setting.SIZE, size);
    }

    /** Adds classes to the element around label, control and messages. */
    public Field wrapperClass(String classes) {
        return with(Setting.WRAPPER_CLASS, classes);
    }

    /** Sets the label's classes, in place of the helper's. A horizontal form's grid classes stay unless these have some. */
    public Field labelClass(String classes) {
        return with(Setting.LABEL_CLASS, classes);
    }

    /** Sets the classes of the element around the control, in place of the helper's. */
    public Field fieldClass(String classes) {
        return with(Setting.FIELD_CLASS, classes);
    }

    /** Puts text before the control. */
    public Field prepend(CharSequence text) {
        return with(Setting.PREPENDED, text);
    }

    /** Puts text after the control. */
    public Field append(CharSequence text) {
        return with(Setting.APPENDED, text);
    }

    /** Posts the value without showing it. */
    public Field hidden() {
        return with(Setting.HIDDEN, true);
    }

    /** Stops the visitor from editing the value, which is still posted. This is presentation: a crafted request can change it. {@code @CrispyField(readOnly = true)} or a disallowed field enforces it. */
    public Field readonly(boolean readonly) {
        return flag("readonly", readonly);
    }

    /** Greys the control out. The browser does not post it, so a preloaded object keeps its value. */
    public Field disabled(boolean disabled) {
        return flag("disabled", disabled);
    }

    /** Sets the ends of a slider for this request, in place of those from constraints. Posted values are not checked against them. */
    public Field bounds(Comparable<?> min, Comparable<?> max) {
        return with(Setting.BOUNDS, List.of(min, max));
    }
}
