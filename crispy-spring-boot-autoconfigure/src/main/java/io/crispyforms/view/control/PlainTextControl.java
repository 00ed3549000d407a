package io.crispyforms.view.control;

import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Stencil;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Text;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ValueField;
import io.crispyforms.state.FieldState;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.FieldSettings;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A one-line text control about which a request has nothing to say but its id, its name and its text. Controls of equal
 * shape differ in nothing else, so their markup needs to be worked out only once.
 */
public record PlainTextControl(Shape shape, String text) {
    private static final Set<Widget> ONE_LINE =
            EnumSet.of(Widget.TEXT, Widget.EMAIL, Widget.URL, Widget.TEL, Widget.SEARCH);

    /** All that {@link FieldView} reads for such a control. Whatever it comes to read besides must be added here. */
    public record Shape(
            FieldSchema schema,
            FieldConstraints constraints,
            FieldState state,
            Settings.Constants own,
            Settings.Constants inherited,
            CharSequence label,
            @Nullable CharSequence help,
            @Nullable CharSequence placeholder,
            boolean empty,
            boolean mayStayBlank) {}

    /** Null for any other field. */
    public static @Nullable PlainTextControl of(BoundField field, FieldSettings options) {
        BoundForm form = field.form();
        if (!(field.schema() instanceof ValueField schema)
                || schema.valueType() != String.class
                || !schema.isProperty()
                || form.schema().isLive()
                || form.schema().hasConditions()
                || !form.errors().at(field.path()).isEmpty()
                || dependsOnRequest(options)) {
            return null;
        }
        Widget widget = options.widget(field);
        if (!ONE_LINE.contains(widget)) {
            return null;
        }
        ValueContent content = ValueContent.of(field, schema, "");
        if (FieldView.holding(widget, content, ConstraintAttributes.Limits.NONE) != widget
                || !content.markers(field).isEmpty()
                || (field.isBlank() && !content.text().isEmpty())) {
            return null;
        }
        CharSequence label = options.text(Setting.LABEL, null);
        Shape shape = new Shape(
                schema,
                field.constraints(),
                field.state(),
                options.own().constants(),
                options.inherited().constants(),
                label != null ? label : form.label(field),
                options.get(Setting.SHOW_HELP) ? options.text(Setting.HELP, form.help(schema)) : null,
                options.text(Setting.PLACEHOLDER, form.placeholder(schema)),
                content.text().isEmpty(),
                field.mayStayBlank());
        return new PlainTextControl(shape, content.text());
    }

    private static boolean dependsOnRequest(FieldSettings options) {
        Settings own = options.own();
        return own.find(Setting.TEXT_ATTRIBUTES) != null
                || own.find(Setting.PREPENDED) != null
                || own.find(Setting.APPENDED) != null
                || own.find(Setting.BUTTONS) != null
                || own.find(Setting.TEMPLATE) != null
                || own.find(Setting.LABEL) instanceof Text.Template
                || own.find(Setting.HELP) instanceof Text.Template
                || own.find(Setting.PLACEHOLDER) instanceof Text.Template
                || options.inherited().find(Setting.FIELD_TEMPLATE) != null
                || options.get(Setting.CHARACTER_COUNT)
                || !options.get(Setting.SUCCESS_CLASS).isEmpty();
    }

    /** The control with the stencil's gaps in place of its id, name and text. */
    public FieldView withGaps(BoundField field, FieldSettings options) {
        return new FieldView(
                field,
                options,
                Stencil.ID,
                Stencil.NAME,
                new ValueContent(text.isEmpty() ? "" : Stencil.TEXT, null, false));
    }
}
