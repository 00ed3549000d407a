package io.crispyforms.layout;

import io.crispyforms.html.SafeHtml;
import java.util.List;
import java.util.stream.Stream;

/**
 * The factories of all layout objects, under the names that django-crispy-forms gave them. Import them statically.
 *
 * <pre>{@code
 * layout(
 *     fieldset("Name", row("firstName", "lastName")),
 *     prependedText("handle", "@"),
 *     formActions(submit("save", "Save"), cancel("/people")))
 * }</pre>
 *
 * <p>Wherever a parameter is a {@code CharSequence}, a {@code String} is shown literally. Pass {@link #message},
 * {@link #template} or {@link SafeHtml} for more.
 */
public final class Layouts {

    private Layouts() {}

    /** Text from the application's messages, in the request's locale. */
    public static CharSequence message(String key, Object... arguments) {
        return new Text.Message(key, List.of(arguments));
    }

    /** Text in which each {@code {{ user.name }}} is replaced by that property of the model. All of it is escaped. */
    public static CharSequence template(String text) {
        return Text.Template.parse(text, false);
    }

    /**
     * Markup of your own, in which each {@code {{ user.name }}} is replaced by that property of the model, escaped. Never
     * build the argument from what a visitor wrote. A {@link SafeHtml} is written with no replacing, and a {@link
     * #message} or {@link #template} as text.
     */
    public static Html html(CharSequence markup) {
        return new Html(holding(markup instanceof String source ? Text.Template.parse(source, true) : markup));
    }

    /** A Thymeleaf template or fragment that sees the page's variables: {@code fragment("help :: shipping")}. */
    public static Fragment fragment(String reference) {
        return new Fragment(Settings.NONE.with(Setting.FRAGMENT, reference));
    }

    /** One field, by its path. A nested object becomes a fieldset and a list a formset. */
    public static Field field(String name) {
        return new Field(named(name));
    }

    /** All fields that the layout names nowhere else, in their own order. */
    public static RemainingFields remainingFields() {
        return new RemainingFields(Settings.NONE);
    }

    /** An editable list. */
    public static Formset formset(String name) {
        return new Formset(named(name));
    }

    /** A field with text before its control. */
    public static Field prependedText(String name, CharSequence text) {
        return field(name).prepend(text);
    }

    /** A field with text after its control. */
    public static Field appendedText(String name, CharSequence text) {
        return field(name).append(text);
    }

    /** A field with text on both sides of its control. */
    public static Field prependedAppendedText(String name, CharSequence before, CharSequence after) {
        return field(name).prepend(before).append(after);
    }

    /** A field with buttons attached to its control. */
    public static Field fieldWithButtons(String name, Button... buttons) {
        return field(name).with(Setting.BUTTONS, List.of(buttons));
    }

    /** A single choice as radio buttons on one line. */
    public static Field inlineRadios(String name) {
        return field(name).with(Setting.FIELD_STYLE, FieldStyle.INLINE_RADIOS);
    }

    /** A collection of choices as boxes on one line. */
    public static Field inlineCheckboxes(String name) {
        return field(name).with(Setting.FIELD_STYLE, FieldStyle.INLINE_CHECKBOXES);
    }

    /** A field whose label is its placeholder. */
    public static Field inlineField(String name) {
        return field(name).with(Setting.FIELD_STYLE, FieldStyle.INLINE);
    }

    /** A field that is shown but not posted. */
    public static Field uneditableField(String name) {
        return field(name).disabled(true);
    }

    /** A field whose label floats in its control, in packs that can do that. */
    public static Field floatingField(String name) {
        return field(name).with(Setting.FIELD_STYLE, FieldStyle.FLOATING);
    }

    /** A checkbox that looks like a switch, in packs that can do that. */
    public static Field switchField(String name) {
        return field(name).with(Setting.FIELD_STYLE, FieldStyle.SWITCH);
    }

    /**
     * A nested object as one labelled group, its parts side by side: {@code multiWidgetField("phone", field("area"),
     * field("number"))}. The parts' names are relative to the object; with none given, all are shown.
     */
    public static MultiField multiWidgetField(String name, Field... parts) {
        return new MultiField(named(name))
                .withChildren(Stream.of(parts)
                        .map(part -> part.with(Setting.NAME, name + "." + part.fieldName()))
                        .toList());
    }

    /** A button that submits the form and posts its name, so that {@code @PostMapping(params = "save")} can tell. */
    public static Button submit(String name, CharSequence text) {
        return strictButton(text).attr("type", "submit").attr("name", name).variant(Variant.PRIMARY);
    }

    /** A button that does nothing by itself. */
    public static Button button(String name, CharSequence text) {
        return strictButton(text).attr("name", name);
    }

    /** A button that puts back the values the page came with. */
    public static Button reset(String name, CharSequence text) {
        return button(name, text).attr("type", "reset");
    }

    /** A button with no name. {@code attr("type", "submit")} makes it submit. */
    public static Button strictButton(CharSequence text) {
        return new Button(holding(text));
    }

    /** A link that leaves the form, to a path within the application or a URL. */
    public static Button cancel(String href) {
        return cancel(href, message("crispy.cancel"));
    }

    /** A link that leaves the form, with text of your own. */
    public static Button cancel(String href, CharSequence text) {
        return strictButton(text).with(Setting.HREF, href);
    }

    /** A hidden input that is no field of the form. Read it with {@code @RequestParam}. */
    public static Hidden hidden(String name, CharSequence value) {
        return new Hidden(Settings.NONE).attr("name", name).attr("value", value);
    }

    /** A highlighted message. */
    public static Alert alert(CharSequence text) {
        return new Alert(holding(text));
    }

    /** A plain block of buttons. */
    public static ButtonHolder buttonHolder(LayoutObject... buttons) {
        return new ButtonHolder(Settings.NONE).withChildren(List.of(buttons));
    }

    /** Buttons, lined up with the controls in a horizontal form. */
    public static FormActions formActions(LayoutObject... buttons) {
        return new FormActions(Settings.NONE).withChildren(List.of(buttons));
    }

    /** Tabs. The one that holds the first error is open, else the active one, else the first. */
    public static TabHolder tabHolder(Tab... tabs) {
        return new TabHolder(Settings.NONE).withChildren(List.of(tabs));
    }

    /** Groups that fold. The one that holds the first error is open, else the active one, else the first. */
    public static Accordion accordion(AccordionGroup... groups) {
        return new Accordion(Settings.NONE).withChildren(List.of(groups));
    }

    /** Objects one after another. A layout can stand in another, which is how a chunk is shared. */
    public static Layout layout(LayoutObject... objects) {
        return new Layout(Settings.NONE).withChildren(List.of(objects));
    }

    /** {@link #layout(LayoutObject...)} for fields by name. */
    public static Layout layout(String... names) {
        return layout(fields(names));
    }

    /** A layout that renders nothing, for a part that is left out: {@code admin ? field("role") : layout()}. */
    public static Layout layout() {
        return new Layout(Settings.NONE);
    }

    /** A {@code div} around objects. */
    public static Div div(LayoutObject... objects) {
        return new Div(Settings.NONE).withChildren(List.of(objects));
    }

    /** {@link #div(LayoutObject...)} for fields by name. */
    public static Div div(String... names) {
        return div(fields(names));
    }

    /** An empty div, to {@linkplain Selection#wrap wrap} objects in. */
    public static Div div() {
        return new Div(Settings.NONE);
    }

    /** Objects side by side, each in a column of equal width unless it says otherwise. */
    public static Row row(LayoutObject... objects) {
        return new Row(Settings.NONE).withChildren(List.of(objects));
    }

    /** {@link #row(LayoutObject...)} for fields by name. */
    public static Row row(String... names) {
        return row(fields(names));
    }

    /** An empty row, to {@linkplain Selection#wrap wrap} objects in. */
    public static Row row() {
        return new Row(Settings.NONE);
    }

    /** Objects one above another, in one column of a row. */
    public static Column column(LayoutObject... objects) {
        return new Column(Settings.NONE).withChildren(List.of(objects));
    }

    /** {@link #column(LayoutObject...)} for fields by name. */
    public static Column column(String... names) {
        return column(fields(names));
    }

    /** An empty column, to {@linkplain Selection#wrap wrap} objects in. */
    public static Column column() {
        return new Column(Settings.NONE);
    }

    /** Objects under a legend. */
    public static Fieldset fieldset(CharSequence legend, LayoutObject... objects) {
        return new Fieldset(labelled(legend)).withChildren(List.of(objects));
    }

    /** {@link #fieldset(CharSequence, LayoutObject...)} for fields by name. */
    public static Fieldset fieldset(CharSequence legend, String... names) {
        return fieldset(legend, fields(names));
    }

    /** An empty fieldset, to {@linkplain Selection#wrap wrap} objects in. */
    public static Fieldset fieldset(CharSequence legend) {
        return new Fieldset(labelled(legend));
    }

    /** Fields side by side under one label. Their own labels are left to screen readers, except a checkbox's. */
    public static MultiField multiField(CharSequence label, LayoutObject... objects) {
        return new MultiField(labelled(label)).withChildren(List.of(objects));
    }

    /** {@link #multiField(CharSequence, LayoutObject...)} for fields by name. */
    public static MultiField multiField(CharSequence label, String... names) {
        return multiField(label, fields(names));
    }

    /** An empty multi-field, to {@linkplain Selection#wrap wrap} objects in. */
    public static MultiField multiField(CharSequence label) {
        return new MultiField(labelled(label));
    }

    /** One tab. */
    public static Tab tab(CharSequence title, LayoutObject... objects) {
        return new Tab(labelled(title)).withChildren(List.of(objects));
    }

    /** {@link #tab(CharSequence, LayoutObject...)} for fields by name. */
    public static Tab tab(CharSequence title, String... names) {
        return tab(title, fields(names));
    }

    /** An empty tab, to {@linkplain Selection#wrap wrap} objects in. */
    public static Tab tab(CharSequence title) {
        return new Tab(labelled(title));
    }

    /** One group of an accordion. */
    public static AccordionGroup accordionGroup(CharSequence title, LayoutObject... objects) {
        return new AccordionGroup(labelled(title)).withChildren(List.of(objects));
    }

    /** {@link #accordionGroup(CharSequence, LayoutObject...)} for fields by name. */
    public static AccordionGroup accordionGroup(CharSequence title, String... names) {
        return accordionGroup(title, fields(names));
    }

    /** An empty group, to {@linkplain Selection#wrap wrap} objects in. */
    public static AccordionGroup accordionGroup(CharSequence title) {
        return new AccordionGroup(labelled(title));
    }

    /** Objects in a dialog, which is open when it holds the first error. */
    public static Modal modal(CharSequence title, LayoutObject... objects) {
        return new Modal(labelled(title)).withChildren(List.of(objects));
    }

    /** {@link #modal(CharSequence, LayoutObject...)} for fields by name. */
    public static Modal modal(CharSequence title, String... names) {
        return modal(title, fields(names));
    }

    /** An empty dialog, to {@linkplain Selection#wrap wrap} objects in. */
    public static Modal modal(CharSequence title) {
        return new Modal(labelled(title));
    }

    static Field[] fields(String... names) {
        return Stream.of(names).map(Layouts::field).toArray(Field[]::new);
    }

    private static Settings named(String name) {
        return Settings.NONE.with(Setting.NAME, name);
    }

    private static Settings labelled(CharSequence text) {
        return Settings.NONE.with(Setting.LABEL, text);
    }

    private static Settings holding(CharSequence content) {
        return Settings.NONE.with(Setting.CONTENT, content);
    }
}
