package io.crispyforms.schema;

import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.text.InvalidTextException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;

/** A field whose one value is posted as one text. */
public abstract sealed class SingleField extends FieldSchema permits ValueField, PasswordField, ChoiceField {

    SingleField(Declaration declaration, Widget widget, Class<?> valueType) {
        super(declaration, widget, valueType, false);
    }

    /** The text that stands for a value in the control, or null if only a choice's label can. */
    public abstract @Nullable String textOf(
            Object value, @Nullable PropertyEditorRegistry editors, PropertyPath path, LocaleAndZone region);

    /** Tells the visitor what the field takes. */
    public abstract InvalidTextException refusal(LocaleAndZone region);
}
