package io.crispyforms.view;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.layout.FieldStyle;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.schema.FieldSchema;
import org.jspecify.annotations.Nullable;

/**
 * What the layout says about one field.
 *
 * @param own the layout object's settings
 * @param inherited those of the helper, as changed by the enclosing objects
 */
@Internal
public record FieldSettings(
        Settings own,
        Settings inherited,
        Texts texts,
        @Nullable RowView row) {

    public <T> T get(Setting<T> setting) {
        return own.get(setting, inherited);
    }

    /** The layout object's text, or else the fallback, as shown. */
    public @Nullable CharSequence text(Setting<CharSequence> setting, @Nullable CharSequence fallback) {
        CharSequence text = own.find(setting);
        text = text != null ? text : fallback;
        return text == null ? null : texts.resolve(text, row);
    }

    public Attributes attributes() {
        return texts.attributes(own, row);
    }

    public FieldStyle style() {
        return own.get(Setting.FIELD_STYLE);
    }

    public boolean isInline() {
        return style() == FieldStyle.INLINE || inherited.get(Setting.STYLE) == FormStyle.INLINE;
    }

    boolean showsLabel(FieldSchema field) {
        Boolean asked = own.find(Setting.SHOW_LABELS);
        return asked != null
                ? asked
                : inherited.get(Setting.SHOW_LABELS)
                        || (field.widget() == Widget.CHECKBOX && inherited.get(Setting.SHOW_BOX_LABELS));
    }

    /** The widget shown, which is the schema's unless the layout asks for radios or boxes. */
    public Widget widget(BoundField field) {
        FieldSchema schema = field.schema();
        if (style() != FieldStyle.INLINE_RADIOS && style() != FieldStyle.INLINE_CHECKBOXES) {
            return schema.widget(field.constraints());
        }
        boolean radios = style() == FieldStyle.INLINE_RADIOS;
        if (schema.choices() == null || schema.isPlural() == radios) {
            throw new CrispyException((radios ? "inlineRadios" : "inlineCheckboxes") + " cannot show '" + schema.path()
                    + "', which is not " + (radios ? "a single choice" : "a collection of choices")
                    + ". Use an enum, or add @CrispyField(choices = ...).");
        }
        return radios ? Widget.RADIO : Widget.CHECKBOXES;
    }
}
