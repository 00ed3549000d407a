package io.crispyforms.pack;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.view.ControlView;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/**
 * The markup of one CSS framework, with a method for each part. A bean of this type is a pack that can be chosen by
 * its name. Extend a built-in pack, or {@link BasePack}, and override what differs:
 *
 * <pre>{@code
 * class HousePack extends Bootstrap5Pack {
 *     public String name() { return "house"; }
 *     public void help(HtmlWriter out, HelpPart help) {
 *         out.open("p").attr("id", help.id()).css("hint").write(help.text()).close("p");
 *     }
 * }
 * }</pre>
 *
 * <p>One instance serves all threads. Parts are created by the library, and may gain components in a later release.
 */
public interface TemplatePack {

    /** The name that chooses this pack, and that of its folder of override templates. */
    String name();

    /** The framework's stylesheets and scripts, in the order to load them. */
    List<Asset> assets();

    /** What takes the place of one of its stylesheets on a right-to-left page. By default that is the stylesheet itself. */
    default Asset rightToLeft(Asset asset) {
        return asset;
    }

    /** Where an asset is on a CDN. By default that is jsDelivr's copy of the npm package's {@code dist} folder. */
    default String cdnUrl(Asset asset) {
        return "https://cdn.jsdelivr.net/npm/" + asset.webJar() + "@" + asset.version() + "/dist/" + asset.file();
    }

    /**
     * Whether any of a layout's own classes gives an element its place in the framework's grid, so that the pack should add
     * no width of its own. By default these are {@code col} and {@code col-*}.
     */
    default boolean hasGridClass(String classes) {
        return !classes.isEmpty()
                && Stream.of(StringUtils.tokenizeToStringArray(classes, " \t\n"))
                        .anyMatch(name ->
                                name.equals("col") || (name.startsWith("col-") && !name.startsWith("col-form")));
    }

    /** The classes of the base page's {@code main} element. */
    default String pageClass() {
        return "container";
    }

    /** Further classes for a control that has text or buttons attached. */
    default String attachedControlClass() {
        return "";
    }

    /** Writes the {@code form} element. */
    void form(HtmlWriter out, FormPart part);

    /** Writes the error summary. */
    void errors(HtmlWriter out, ErrorsPart part);

    /** Writes one field. */
    void field(HtmlWriter out, FieldPart part);

    /** The classes that {@link #field} writes, for a template that takes its place. */
    default FieldClasses fieldClasses(FieldPart part) {
        return new FieldClasses("", part.look().fieldClass());
    }

    /** Writes a field's label or legend. */
    void label(HtmlWriter out, LabelPart part);

    /** Writes a control. */
    void control(HtmlWriter out, ControlView control);

    /** Writes the files that a field holds. By default they are a list that {@code crispy.css} styles. */
    default void files(HtmlWriter out, FilesPart part) {
        part.writePlain(out);
    }

    /** Writes a help text. */
    void help(HtmlWriter out, HelpPart part);

    /** Writes a field's errors. */
    void fieldErrors(HtmlWriter out, FieldErrorsPart part);

    /** Writes a control with its add-ons. */
    void inputGroup(HtmlWriter out, InputGroupPart part);

    /** Writes the fields that stand side by side under one label. */
    void multiField(HtmlWriter out, BlockPart part);

    /** Writes the two ends of a range. */
    void range(HtmlWriter out, BlockPart part);

    /** Writes a plain element. */
    void div(HtmlWriter out, BlockPart part);

    /** Writes a row of columns. */
    void row(HtmlWriter out, BlockPart part);

    /** Writes a column. */
    void column(HtmlWriter out, ColumnPart part);

    /** Writes a fieldset. */
    void fieldset(HtmlWriter out, FieldsetPart part);

    /** Writes a button or link. */
    void button(HtmlWriter out, ButtonPart part);

    /** Writes a plain block of buttons. */
    void buttonHolder(HtmlWriter out, BlockPart part);

    /** Writes the form's buttons. */
    void formActions(HtmlWriter out, BlockPart part);

    /** Writes an alert. */
    void alert(HtmlWriter out, AlertPart part);

    /** Writes tabs around their panels. */
    void tabHolder(HtmlWriter out, TabHolderPart part);

    /** Writes the panel of one tab. */
    void tab(HtmlWriter out, PanelPart part);

    /** Writes an accordion around its groups. */
    void accordion(HtmlWriter out, BlockPart part);

    /** Writes one group of an accordion. */
    void accordionGroup(HtmlWriter out, PanelPart part);

    /** Writes a dialog and its button. */
    void modal(HtmlWriter out, PanelPart part);

    /** Writes a formset around its rows. */
    void formset(HtmlWriter out, FormsetPart part);

    /** Writes one row of a formset. */
    void formsetRow(HtmlWriter out, FormsetRowPart part);

    /** Writes navigation tabs or pills. */
    void nav(HtmlWriter out, NavPart part);

    /** Writes links to pages. */
    void pagination(HtmlWriter out, NavPart part);

    /** Writes an icon. */
    void icon(HtmlWriter out, IconPart part);

    /** Writes the progress of a form in steps. By default it is a list and a heading that {@code crispy.css} styles. */
    default void steps(HtmlWriter out, StepsPart part) {
        part.writePlain(out);
    }

    /** Writes an object for reading, or a section of it. By default {@code crispy.css} styles it. */
    default void display(HtmlWriter out, DisplayPart part) {
        part.writePlain(out);
    }

    /** Writes one value for reading. By default it is a description list that {@code crispy.css} styles. */
    default void displayValue(HtmlWriter out, DisplayValuePart part) {
        part.writePlain(out);
    }

    /** Writes a formset for reading. By default it is a table that {@code crispy.css} styles. */
    default void displayTable(HtmlWriter out, DisplayTablePart part) {
        part.writePlain(out);
    }
}
