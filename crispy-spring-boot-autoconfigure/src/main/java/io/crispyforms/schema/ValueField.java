package io.crispyforms.schema;

import io.crispyforms.codec.Codec;
import io.crispyforms.codec.EditorCodec;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.text.InvalidTextException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;

/** Text, a number, a date or a tick: a value that a codec prints and parses. */
public final class ValueField extends SingleField {

    private final Codec codec;

    ValueField(Declaration declaration, Widget widget, Class<?> valueType, Codec codec) {
        super(declaration, widget, valueType);
        this.codec = codec;
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.value(this);
    }

    @Override
    public Codec codec() {
        return codec;
    }

    /**
     * The codec for one request: that of an {@code @InitBinder} editor, if there is one. A native control that was asked for
     * by name posts its wire format whatever the editor expects, so the editor does not apply to it.
     */
    public Codec codec(@Nullable PropertyEditorRegistry editors, PropertyPath path) {
        boolean wired =
                widget() == Widget.CHECKBOX || widget() == Widget.HIDDEN || (isWidgetNamed() && hasWireFormat());
        return wired ? codec : EditorCodec.over(codec, editors, type(), path.text());
    }

    /** Whether the control takes only the HTML format of numbers or dates. */
    public boolean hasWireFormat() {
        return switch (widget()) {
            case NUMBER, RANGE, DATE, TIME, DATETIME, MONTH -> true;
            default -> false;
        };
    }

    @Override
    public String textOf(
            Object value, @Nullable PropertyEditorRegistry editors, PropertyPath path, LocaleAndZone region) {
        return widget() == Widget.HIDDEN
                ? codec.exact(value, region)
                : codec(editors, path).print(value, region);
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        return codec.refusal(region);
    }

    @Override
    public boolean showsPresence() {
        return widget() != Widget.CHECKBOX;
    }
}
