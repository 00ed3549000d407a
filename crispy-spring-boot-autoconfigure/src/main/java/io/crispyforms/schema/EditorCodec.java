package io.crispyforms.schema;

import java.beans.PropertyEditor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.support.DefaultConversionService;

/** Goes through a {@code PropertyEditor} from an {@code @InitBinder} method. Like the editor, it serves one request. */
record EditorCodec(PropertyEditor editor, Class<?> type) implements Codec {

    @Override
    public String print(Object value, Regional regional) {
        editor.setValue(value);
        return Objects.toString(editor.getAsText(), "");
    }

    @Override
    public Object parse(String text, Regional regional) throws Refusal {
        Object value = read(text, regional);
        if (value == null) {
            throw refusal(regional);
        }
        return value;
    }

    @Override
    public @Nullable Object read(String posted, Regional regional) throws Refusal {
        try {
            editor.setAsText(Typing.lineEnds(posted));
            Object value = editor.getValue();
            return value == null || "".equals(value)
                    ? null
                    : DefaultConversionService.getSharedInstance().convert(value, type);
        } catch (RuntimeException unreadable) {
            throw refusal(regional);
        }
    }
}
