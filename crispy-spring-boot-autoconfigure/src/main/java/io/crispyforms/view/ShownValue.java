package io.crispyforms.view;

import io.crispyforms.binding.Marker;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.Codec;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.TemporalCodec;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text in a single-valued control.
 *
 * @param exact the value of the marker that makes up for what the text loses, if it loses anything
 * @param asText whether a native date or number control would discard the text
 */
record ShownValue(String text, @Nullable String exact, boolean asText) {

    private static final Pattern HTML_NUMBER =
            Pattern.compile("-?\\d{1,400}+(?:\\.\\d{1,600}+)?(?:[eE][-+]?\\d{1,3})?");

    /** @param lowest where a slider stands when it has no value */
    static ShownValue of(BoundField field, String lowest) {
        BoundForm form = field.owner().form;
        FieldSchema schema = field.schema();
        Widget widget = schema.widget();
        Object value = valueOf(field);
        Codec edited = schema.editorCodec(form.editors, field.path());
        Codec codec = edited != null ? edited : Objects.requireNonNull(schema.codec());
        List<String> refused = form.input.refusedTexts(field.path());
        if (widget == Widget.PASSWORD) {
            return new ShownValue("", null, false);
        } else if (widget == Widget.HIDDEN) {
            return new ShownValue(value == null ? "" : codec.exact(value, form.regional), null, false);
        } else if (widget == Widget.CHECKBOX) {
            return value == null ? unset(field, "") : new ShownValue(value.toString(), null, false);
        } else if (refused != null) {
            String text = String.join(",", refused);
            return new ShownValue(text, null, edited != null || !fitsNativeControl(schema, text));
        } else if (value == null) {
            return widget == Widget.COLOR
                    ? unset(field, "#000000")
                    : widget == Widget.RANGE ? unset(field, lowest) : new ShownValue("", null, edited != null);
        }
        String typed = schema.hasWireFormat() && edited == null ? null : form.input.textOf(field.path(), value);
        String text = typed != null && widget != Widget.COLOR ? typed : codec.print(value, form.regional);
        String exact = codec.exactIfLost(value, text, form.regional);
        boolean asText = edited != null || (widget == Widget.NUMBER && !fitsNativeControl(schema, text));
        return new ShownValue(text, exact == null ? null : Marker.exactValue(exact, text), asText);
    }

    /** A text control invites the local way to write a number or date, which is not how this field is read. */
    private static boolean fitsNativeControl(FieldSchema schema, String text) {
        if (text.isBlank()) {
            return true;
        } else if (schema.widget() == Widget.NUMBER) {
            return HTML_NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
        }
        return schema.codec() instanceof TemporalCodec temporal && temporal.isWellFormed(text);
    }

    /** In a blank row a key, and a primitive that was never set, are blank. */
    static @Nullable Object valueOf(BoundField field) {
        Object value = field.value();
        FieldSchema schema = field.schema();
        boolean unset = field.isBlank()
                && value != null
                && (schema.isKey()
                        || (schema.type().isPrimitive()
                                && value.equals(schema.property().zero())));
        return unset ? null : value;
    }

    /** These controls cannot be blank. Unless a value is demanded, the one that they start with stands for null. */
    private static ShownValue unset(BoundField field, String shown) {
        boolean demanded = (field.rules().isRequired()
                        || field.rules().mustBeTrue()
                        || field.schema().type().isPrimitive())
                && (field.schema().widget() == Widget.CHECKBOX || !field.mayStayBlank());
        return new ShownValue(shown, demanded ? null : Marker.exactValue("", shown), false);
    }
}
