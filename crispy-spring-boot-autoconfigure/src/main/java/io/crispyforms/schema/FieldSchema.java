package io.crispyforms.schema;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.Text;
import java.beans.PropertyEditor;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;

/** One field of a form, as its class declares it. The rows of a list are described by a nameless field. */
public final class FieldSchema {

    /** How a field's value is put together. */
    public enum Kind {
        /** One value from one control. */
        VALUE,
        /** A collection of choices. */
        MULTIPLE,
        /** One upload, or a collection of them. */
        FILE,
        /** A nested object. */
        OBJECT,
        /** A {@code Range}: an object whose two ends share a label. */
        RANGE,
        /** A collection of rows. */
        LIST
    }

    /** What all kinds have in common. */
    record Declaration(
            Property property,
            String path,
            Class<?> type,
            @Nullable CrispyField options,
            boolean isRow) {}

    private final Declaration declaration;
    private final Kind kind;
    private final Widget widget;
    private final @Nullable Codec codec;
    private final @Nullable ChoiceSource choices;
    private final @Nullable ObjectSchema object;
    private final @Nullable FieldSchema row;
    private final Class<?> valueType;
    private final String words;
    private final @Nullable CharSequence label;
    private final @Nullable CharSequence help;
    private final @Nullable CharSequence placeholder;
    private final boolean readOnly;
    private final boolean key;
    private final boolean widgetNamed;

    FieldSchema(
            Declaration declaration,
            Kind kind,
            Widget widget,
            Class<?> valueType,
            @Nullable Codec codec,
            @Nullable ChoiceSource choices,
            @Nullable ObjectSchema object,
            @Nullable FieldSchema row) {
        this.declaration = declaration;
        this.kind = kind;
        this.widget = widget;
        this.valueType = valueType;
        this.codec = codec;
        this.choices = choices;
        this.object = object;
        this.row = row;
        CrispyField options = declaration.options();
        this.words = Words.of(name());
        this.label = text(options, CrispyField::label);
        this.help = declaration.isRow() ? null : text(options, CrispyField::help);
        this.placeholder = text(options, CrispyField::placeholder);
        this.key = options != null && options.key();
        this.widgetNamed = options != null && options.widget() != Widget.AUTO;
        boolean changedInPlace =
                (object != null && object.shape().properties().values().stream().anyMatch(Property::hasSetter))
                        || Collection.class.isAssignableFrom(property().type());
        this.readOnly = (options != null && options.readOnly()) || !(property().isWritable() || changedInPlace);
    }

    private static @Nullable CharSequence text(@Nullable CrispyField options, Function<CrispyField, String> member) {
        return options == null || member.apply(options).isEmpty() ? null : Text.fromAnnotation(member.apply(options));
    }

    public Property property() {
        return declaration.property();
    }

    public String name() {
        return property().name;
    }

    /** From the form down, without row indexes: {@code lines.sku}. */
    public String path() {
        return declaration.path();
    }

    /** The declared type; for a row, the type of one row. */
    public Class<?> type() {
        return declaration.type();
    }

    /** The boxed type of one value: for a collection, of an element. */
    public Class<?> valueType() {
        return valueType;
    }

    public boolean isRow() {
        return declaration.isRow();
    }

    public Kind kind() {
        return kind;
    }

    /** The widget by annotation, type and name; {@link Rules#refine} adds what constraints say. */
    public Widget widget() {
        return widget;
    }

    public boolean isWidgetNamed() {
        return widgetNamed;
    }

    /** Null for files, objects, lists, and choices among objects that have no text form. */
    public @Nullable Codec codec() {
        return codec;
    }

    /**
     * The codec that an {@code @InitBinder} editor makes for this field, if there is one. A native control that was
     * asked for by name posts its wire format whatever the editor expects, so the editor does not apply.
     */
    public @Nullable Codec editorCodec(@Nullable PropertyEditorRegistry editors, String path) {
        if (editors == null
                || codec == null
                || choices != null
                || widget == Widget.CHECKBOX
                || widget == Widget.HIDDEN) {
            return null;
        }
        PropertyEditor editor = editors.findCustomEditor(type(), path);
        if (editor == null || (widgetNamed && hasWireFormat())) {
            return null;
        }
        Codec edited = new EditorCodec(editor, valueType);
        return valueType == String.class ? edited : new Reformatted(edited, codec);
    }

    /** Whether the control takes only the HTML format of numbers or dates. */
    public boolean hasWireFormat() {
        return switch (widget) {
            case NUMBER, RANGE, DATE, TIME, DATETIME, MONTH -> true;
            default -> false;
        };
    }

    public @Nullable ChoiceSource choices() {
        return choices;
    }

    /** The fields of an {@link Kind#OBJECT} or {@link Kind#RANGE}. */
    public ObjectSchema object() {
        return Objects.requireNonNull(object);
    }

    /** One row of a {@link Kind#LIST}. */
    public FieldSchema row() {
        return Objects.requireNonNull(row);
    }

    /** The fields inside: an object's, or those of a list's rows. */
    public @Nullable ObjectSchema inner() {
        return row != null ? row.object : object;
    }

    /** The name in words: "First name". */
    public String words() {
        return words;
    }

    public @Nullable CharSequence label() {
        return label;
    }

    public @Nullable CharSequence help() {
        return help;
    }

    public @Nullable CharSequence placeholder() {
        return placeholder;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public boolean isKey() {
        return key;
    }

    /** Whether the field holds a collection or an array. */
    public boolean isPlural() {
        return type().isArray() || Collection.class.isAssignableFrom(type());
    }
}
