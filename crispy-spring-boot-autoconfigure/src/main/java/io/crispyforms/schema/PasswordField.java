package io.crispyforms.schema;

import io.crispyforms.codec.Codec;
import io.crispyforms.codec.EditorCodec;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.text.InvalidTextException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;

/** A secret. The page never carries it, so blank means "as before". */
public final class PasswordField extends SingleField {

    private final Codec codec;

    PasswordField(Declaration declaration, Class<?> valueType, Codec codec) {
        super(declaration, Widget.PASSWORD, valueType);
        this.codec = codec;
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.password(this);
    }

    @Override
    public Codec codec() {
        return codec;
    }

    /** The codec for one request: that of an {@code @InitBinder} editor, if there is one. */
    public Codec codec(@Nullable PropertyEditorRegistry editors, PropertyPath path) {
        return EditorCodec.over(codec, editors, type(), path.text());
    }

    @Override
    public String textOf(
            Object value, @Nullable PropertyEditorRegistry editors, PropertyPath path, LocaleAndZone region) {
        return codec(editors, path).print(value, region);
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        return codec.refusal(region);
    }
}
