package io.crispyforms.schema;

import io.crispyforms.bean.Elements;
import io.crispyforms.bean.Property;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.codec.Codec;
import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.layout.Text;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One field of a form, as its class declares it. There is a subclass for each kind of field, and each stage has a {@link
 * FieldVisitor} that picks its own class for that kind. The rows of a list are described by one more field.
 */
public abstract sealed class FieldSchema permits SingleField, MultiChoiceField, FileField, ObjectField, ListField {

    /** What all kinds have in common. */
    record Declaration(
            Property property,
            String path,
            Class<?> type,
            @Nullable CrispyField options,
            boolean isRow) {}

    private final Declaration declaration;
    private final Widget widget;
    private final Class<?> valueType;
    private final String words;
    private final @Nullable CharSequence label;
    private final @Nullable CharSequence help;
    private final @Nullable CharSequence placeholder;
    private final boolean readOnly;
    private final boolean key;
    private final boolean widgetNamed;

    /** @param changedInPlace whether the value can change though the property cannot be set */
    FieldSchema(Declaration declaration, Widget widget, Class<?> valueType, boolean changedInPlace) {
        this.declaration = declaration;
        this.widget = widget;
        this.valueType = valueType;
        CrispyField options = declaration.options();
        Property property = declaration.property();
        this.words = NameHumanizer.of(property.name());
        this.label = text(options, CrispyField::label);
        this.help = declaration.isRow() ? null : text(options, CrispyField::help);
        this.placeholder = text(options, CrispyField::placeholder);
        this.key = options != null && options.key();
        this.widgetNamed = options != null && options.widget() != Widget.AUTO;
        this.readOnly = (options != null && options.readOnly())
                || !(property.isWritable() || changedInPlace || Collection.class.isAssignableFrom(property.type()));
    }

    private static @Nullable CharSequence text(@Nullable CrispyField options, Function<CrispyField, String> member) {
        return options == null || member.apply(options).isEmpty() ? null : Text.fromAnnotation(member.apply(options));
    }

    public abstract <R> R accept(FieldVisitor<R> visitor);

    public Property property() {
        return declaration.property();
    }

    public String name() {
        return property().name();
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

    /** The widget by annotation, type and name. */
    public Widget widget() {
        return widget;
    }

    /** The widget, made more specific by {@code @Email} or {@code @URL} unless one was named. */
    public Widget widget(FieldConstraints constraints) {
        Widget implied = constraints.widget();
        return implied != null && widget == Widget.TEXT && !widgetNamed ? implied : widget;
    }

    public boolean isWidgetNamed() {
        return widgetNamed;
    }

    /** Null unless the field's values have a text form. */
    public @Nullable Codec codec() {
        return null;
    }

    /** Null unless the field's values are chosen. */
    public @Nullable ChoiceSource choices() {
        return null;
    }

    /** The field that a step in brackets leads to: a list's row. */
    public @Nullable FieldSchema element() {
        return null;
    }

    /** The fields inside: an object's, or those of a list's rows. */
    public @Nullable ObjectSchema inner() {
        return null;
    }

    /** Whether the control is blank exactly when there is no value. A checkbox and a password say nothing by being blank. */
    public boolean showsPresence() {
        return false;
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

    /** What the class says. {@code FieldStates} decides for a request. */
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

    /** A new value of a plural field. */
    public Object collect(List<@Nullable Object> elements) {
        return Elements.create(type(), valueType, elements);
    }
}
