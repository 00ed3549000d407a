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
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One field of a form, as its class declares it. There is a subclass for each kind of field, and each stage has a {@link
 * FieldVisitor} that picks its own class for that kind. The rows of a list are described by one more field.
 */
public abstract sealed class FieldSchema
        permits SingleField, MultiChoiceField, FileField, ObjectField, ListField, MapField, UnsupportedField {

    private final Declaration declaration;
    private final Class<?> type;
    private final Widget widget;
    private final Class<?> valueType;
    private final String words;
    private final @Nullable CharSequence label;
    private final @Nullable CharSequence help;
    private final @Nullable CharSequence placeholder;
    private final @Nullable String autocomplete;
    private final String showWhen;
    private final boolean blankOption;
    private final boolean readOnly;
    private final boolean key;
    private final boolean widgetNamed;
    private final boolean plural;
    private final boolean version;
    private final boolean id;
    private final boolean generatedId;
    private final boolean needsValue;
    private final boolean markedRequired;
    private final @Nullable String blankValue;

    /** @param changedInPlace whether the value can change though the property cannot be set */
    FieldSchema(Declaration declaration, Widget widget, Class<?> valueType, boolean changedInPlace) {
        this.declaration = declaration;
        this.type = declaration.type();
        this.widget = widget;
        this.valueType = valueType;
        CrispyField options = declaration.options();
        Property property = declaration.property();
        this.words = NameHumanizer.of(property.name());
        this.label = text(options, CrispyField::label);
        this.help = !declaration.isProperty() ? null : text(options, CrispyField::help);
        this.placeholder = text(options, CrispyField::placeholder);
        this.autocomplete = options == null || options.autocomplete().isEmpty() ? null : options.autocomplete();
        this.showWhen = options == null || !declaration.isProperty() ? "" : options.showWhen();
        this.blankOption = options == null || options.blankOption();
        this.key = options != null && options.key();
        this.widgetNamed = options != null && options.widget() != Widget.AUTO;
        this.readOnly = declaration.isCarriedOnly()
                || (options != null && options.readOnly())
                || !(property.isWritable()
                        || changedInPlace
                        || Collection.class.isAssignableFrom(property.type())
                        || Map.class.isAssignableFrom(property.type()));
        this.plural = (type().isArray() && type() != byte[].class) || Collection.class.isAssignableFrom(type());
        this.version = declaration.isVersion();
        this.id = declaration.isProperty() && property.isAnnotated("Id", "EmbeddedId");
        this.generatedId = id && property.isAnnotated("GeneratedValue");
        boolean nonNull = declaration.isNonNull();
        this.blankValue = type() == String.class && (nonNull || !(declaration.blankAsNull() || property.isOptional()))
                ? ""
                : null;
        this.needsValue = nonNull
                && blankValue == null
                && !plural
                && !Map.class.isAssignableFrom(type())
                && !type().isPrimitive();
        this.markedRequired = declaration.isProperty() && options != null && options.required();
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
        return type;
    }

    /** The boxed type of one value: for a collection, of an element. */
    public Class<?> valueType() {
        return valueType;
    }

    public boolean isRow() {
        return declaration.position() == Declaration.Position.ROW;
    }

    /** Whether it is an entry of a map with enum keys, which is there only while it has a value. */
    public boolean isOptionalEntry() {
        return declaration.position() == Declaration.Position.OPTIONAL_ENTRY;
    }

    /** False for a list's row and a map's entry. */
    public boolean isProperty() {
        return declaration.isProperty();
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

    /** The field that a step in brackets leads to: a list's row, or a map's entry. */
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

    /** The condition as it is written; empty if there is none. */
    public String showWhen() {
        return showWhen;
    }

    public boolean hasBlankOption() {
        return blankOption;
    }

    public boolean isSearchable() {
        ChoiceSource choices = choices();
        return choices != null && choices.isSearchable();
    }

    public @Nullable String autocomplete() {
        return autocomplete;
    }

    /** What the class says. {@code FieldStates} decides for a request. */
    public boolean isReadOnly() {
        return readOnly;
    }

    public boolean isKey() {
        return key;
    }

    /** Whether it is, or is part of, an entity's id. */
    public boolean isId() {
        return id;
    }

    public boolean isGeneratedId() {
        return generatedId;
    }

    /** Whether it is an entity's {@code @Version}. */
    public boolean isVersion() {
        return version;
    }

    /** Whether the page must carry it whatever the layout says, since it tells what was loaded. */
    public boolean isAlwaysCarried() {
        return key || version;
    }

    /** Whether {@code @CrispyField} says that it is required. */
    public boolean isMarkedRequired() {
        return markedRequired;
    }

    /** Whether Kotlin forbids null, and there is no empty value to take its place. */
    public boolean needsValue() {
        return needsValue;
    }

    /** What a blank control stands for: null, or the empty string. */
    public @Nullable String blankValue() {
        return blankValue;
    }

    /** Whether the field holds a collection or an array of values. */
    public boolean isPlural() {
        return plural;
    }

    /** A new value of a plural field, in place of the former one. */
    public Object collect(@Nullable Object former, List<@Nullable Object> elements) {
        return Elements.create(type(), valueType, former, elements);
    }
}
