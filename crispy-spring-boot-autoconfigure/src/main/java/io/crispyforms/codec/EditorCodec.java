package io.crispyforms.codec;

import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TextNormalizer;
import java.beans.PropertyEditor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.ClassUtils;

/** Goes through a {@code PropertyEditor} from an {@code @InitBinder} method. Like the editor, it serves one request. */
public record EditorCodec(PropertyEditor editor, Class<?> type) implements Codec {

    /** The codec of the editor that is registered for a field; without one, the field's own. */
    public static Codec over(Codec own, @Nullable PropertyEditorRegistry editors, Class<?> type, String path) {
        PropertyEditor editor = editors == null ? null : editors.findCustomEditor(type, path);
        if (editor == null) {
            return own;
        }
        Codec edited = new EditorCodec(editor, ClassUtils.resolvePrimitiveIfNecessary(type));
        return type == String.class ? edited : new ReformattedCodec(edited, own);
    }

    @Override
    public String print(Object value, LocaleAndZone region) {
        editor.setValue(value);
        return Objects.toString(editor.getAsText(), "");
    }

    @Override
    public Object parse(String text, LocaleAndZone region) throws InvalidTextException {
        Object value = read(text, region);
        if (value == null) {
            throw refusal(region);
        }
        return value;
    }

    @Override
    public @Nullable Object read(String posted, LocaleAndZone region) throws InvalidTextException {
        try {
            editor.setAsText(TextNormalizer.withoutNul(TextNormalizer.lineEnds(posted)));
            Object value = editor.getValue();
            return value == null || "".equals(value)
                    ? null
                    : DefaultConversionService.getSharedInstance().convert(value, type);
        } catch (RuntimeException unreadable) {
            throw refusal(region);
        }
    }

    @Override
    public boolean isApplicationCode() {
        return true;
    }
}
