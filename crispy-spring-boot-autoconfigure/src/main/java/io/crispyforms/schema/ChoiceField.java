package io.crispyforms.schema;

import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.codec.Codec;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.text.InvalidTextException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;

/** One value among those on offer. */
public final class ChoiceField extends SingleField {

    private final ChoiceSource choices;

    ChoiceField(Declaration declaration, Widget widget, Class<?> valueType, ChoiceSource choices) {
        super(declaration, widget, valueType);
        this.choices = choices;
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.choice(this);
    }

    @Override
    public @Nullable Codec codec() {
        return choices.codec();
    }

    @Override
    public ChoiceSource choices() {
        return choices;
    }

    @Override
    public @Nullable String textOf(
            Object value, @Nullable PropertyEditorRegistry editors, PropertyPath path, LocaleAndZone region) {
        return choices.textOf(value, region);
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        return new InvalidTextException("choice");
    }

    @Override
    public boolean showsPresence() {
        return true;
    }
}
