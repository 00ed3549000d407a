package io.crispyforms.view.control;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.codec.Codec;
import io.crispyforms.codec.TemporalCodec;
import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.ValueField;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.HiddenInput;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text, a number, a date or a tick. */
record ValueContent(String text, @Nullable String exact, boolean needsTextControl) implements ControlContent {

    private static final Pattern HTML_NUMBER =
            Pattern.compile("-?\\d{1,400}+(?:\\.\\d{1,600}+)?(?:[eE][-+]?\\d{1,3})?");

    /** @param lowest where a slider stands when it has no value */
    @SuppressWarnings("ReferenceEquality") // An editor's codec is a new one.
    static ValueContent of(BoundField field, ValueField schema, String lowest) {
        BoundForm form = field.form();
        Widget widget = schema.widget();
        Object value = field.shownValue();
        Codec codec = schema.codec(form.editors(), field.path());
        boolean edited = codec != schema.codec();
        List<String> refused = form.input().refusedTexts(field.path());
        if (widget == Widget.HIDDEN) {
            return new ValueContent(value == null ? "" : codec.exact(value, form.region()), null, false);
        } else if (widget == Widget.CHECKBOX) {
            return value == null ? unset(field, "") : new ValueContent(value.toString(), null, false);
        } else if (refused != null) {
            String text = refused.stream().allMatch(String::isBlank) ? "" : String.join(",", refused);
            return new ValueContent(text, null, edited || !fitsNativeControl(schema, text));
        } else if (value == null) {
            return widget == Widget.COLOR
                    ? unset(field, "#000000")
                    : widget == Widget.RANGE ? unset(field, lowest) : new ValueContent("", null, edited);
        }
        String typed = schema.hasWireFormat() && !edited ? null : form.input().textOf(field.path(), value);
        String text = typed != null && widget != Widget.COLOR ? typed : codec.print(value, form.region());
        String exact = codec.exactIfLost(value, text, form.region());
        boolean asText = edited || (widget == Widget.NUMBER && !fitsNativeControl(schema, text));
        return new ValueContent(text, exact == null ? null : Marker.exactValue(exact, text), asText);
    }

    @Override
    public List<HiddenInput> asHidden(BoundField field) {
        return Stream.concat(Stream.of(new HiddenInput(field.name(), text)), markers(field).stream())
                .toList();
    }

    @Override
    public List<HiddenInput> markers(BoundField field) {
        // A class may start each instance with another value, such as an id or the time.
        boolean initial = field.isBlank()
                && !text.isEmpty()
                && field.value() != null
                && field.schema().widget() != Widget.CHECKBOX
                && !field.form().isInUrl()
                && field.form().schema().annotation() != null;
        if (exact == null && !initial) {
            return List.of();
        }
        List<HiddenInput> markers = new ArrayList<>(2);
        if (exact != null) {
            markers.add(new HiddenInput(Marker.EXACT.of(field.name()), exact));
        }
        if (initial) {
            markers.add(new HiddenInput(Marker.INITIAL.of(field.name()), text));
        }
        return markers;
    }

    /** A text control invites the local way to write a number or date, which is not how this field is read. */
    private static boolean fitsNativeControl(ValueField schema, String text) {
        if (text.isBlank()) {
            return true;
        } else if (schema.widget() == Widget.NUMBER) {
            return HTML_NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
        }
        return schema.codec() instanceof TemporalCodec temporal && temporal.isWellFormed(text);
    }

    /** These controls cannot be blank. Unless a value is demanded, the one that they start with stands for null. */
    private static ValueContent unset(BoundField field, String shown) {
        FieldConstraints constraints = field.constraints();
        boolean demanded = (constraints.isRequired()
                        || constraints.mustBeTrue()
                        || field.schema().type().isPrimitive())
                && (field.schema().widget() == Widget.CHECKBOX || !field.mayStayBlank());
        return new ValueContent(shown, demanded ? null : Marker.exactValue("", shown), false);
    }
}
