package io.crispyforms.pack.bootstrap;

import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.ErrorsPart;
import io.crispyforms.pack.FieldClasses;
import io.crispyforms.pack.FieldErrorsPart;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.FormPart;
import io.crispyforms.pack.HelpPart;
import io.crispyforms.pack.InputGroupPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.Look;
import io.crispyforms.view.ControlView;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The structure that all Bootstrap versions share, with the class names of version 4, from which 3 and 5 each differ
 * least. Extend it for a framework in the same mould.
 */
public abstract class BootstrapPack extends BootstrapComponents {

    private static final Pattern GRID_CLASS = Pattern.compile("\\bcol(-[a-z]{2,3})?-(\\d+)\\b");

    /** For subclasses. */
    protected BootstrapPack() {}

    /** The classes of the {@code form}. */
    protected String formClass(Look look) {
        return look.isInline() ? "form-inline crispy-inline" : "";
    }

    /** The classes of the element around a field or the form's buttons. */
    protected String groupClass(Look look) {
        return look.isHorizontal() ? "form-group row" : "form-group";
    }

    /** The classes that show a field's state on the element around it. */
    protected String stateClass(FieldPart field) {
        return "";
    }

    /** What takes the place of a label's column: the replacement for a grid class, with its breakpoint as $1 and width as $2. */
    protected String offsetClass() {
        return "offset$1-$2";
    }

    /** The classes of a help text. */
    protected String helpClass() {
        return "form-text text-muted";
    }

    /** The classes of a field's errors. They must not depend on a sibling to be seen, as Bootstrap's own do. */
    protected String errorsClass() {
        return "invalid-feedback d-block";
    }

    /** Whether the framework has floating labels. */
    protected boolean floatsLabels() {
        return false;
    }

    @Override
    public void form(HtmlWriter out, FormPart part) {
        out.open("form", part.attributes())
                .css(formClass(part.look()))
                .write(part.hidden())
                .write(part.errors())
                .write(part.body())
                .close("form");
    }

    @Override
    public void errors(HtmlWriter out, ErrorsPart part) {
        out.open("div", part.attributes()).css("alert alert-danger crispy-errors");
        out.open("p").open("strong").write(part.title()).close("strong").close("p");
        errorList(out, part.items(), "alert-link");
        out.close("div");
    }

    @Override
    public void field(HtmlWriter out, FieldPart part) {
        String tag = part.group() ? "fieldset" : "div";
        boolean floating = part.floating() && floatsLabels();
        FieldClasses classes = fieldClasses(part);
        String column = classes.column();
        out.open(tag, part.attributes()).css(classes.wrapper()).write(floating ? null : part.label());
        if (!column.isEmpty()) {
            out.open("div").css(column);
        }
        if (floating) {
            out.open("div")
                    .css("form-floating")
                    .write(part.control())
                    .write(part.label())
                    .close("div");
        } else {
            out.write(part.control());
        }
        out.write(part.errors()).write(part.help());
        if (!column.isEmpty()) {
            out.close("div");
        }
        out.close(tag);
    }

    @Override
    public FieldClasses fieldClasses(FieldPart field) {
        return new FieldClasses(
                classes(groupClass(field.look()), stateClass(field)),
                fieldColumn(field.look(), field.labelled() && !(field.floating() && floatsLabels())));
    }

    /** In a horizontal form the control is indented where no label stands before it. */
    private String fieldColumn(Look look, boolean labelled) {
        if (!look.isHorizontal()) {
            return look.fieldClass();
        }
        String column = inGrid(look.fieldClass(), "col-sm-9");
        Matcher grid = GRID_CLASS.matcher(labelColumn(look));
        while (!labelled && grid.find()) {
            // A label that fills its line stands above the control, which is then not indented.
            String width = grid.group().replace("-12", "-0");
            column = classes(column, GRID_CLASS.matcher(width).replaceAll(offsetClass()));
        }
        return column;
    }

    /** A label's grid classes in a horizontal form, and otherwise those that the helper adds. */
    protected final String labelColumn(Look look) {
        return look.isHorizontal() ? inGrid(look.labelClass(), "col-sm-3") : look.labelClass();
    }

    private String inGrid(String classes, String fallback) {
        return hasGridClass(classes) ? classes : classes(fallback, classes);
    }

    /** Joins the classes that are not empty. */
    protected static String classes(String first, String second) {
        return first.isEmpty() ? second : second.isEmpty() ? first : first + " " + second;
    }

    /** The class that marks a control as invalid or valid, from version 4 on. */
    protected static String validity(ControlView control) {
        return control.invalid() ? "is-invalid" : control.valid() ? "is-valid" : "";
    }

    @Override
    protected String labelClass(LabelPart label) {
        Look look = label.look();
        if (!look.isHorizontal()) {
            return classes(label.target() == null ? "col-form-label pt-0" : "", look.labelClass());
        }
        return classes(
                classes("col-form-label", sized("col-form-label", look.size())),
                classes(label.target() == null ? "float-sm-left pt-0" : "", labelColumn(look)));
    }

    @Override
    protected void box(HtmlWriter out, ControlView control, Attributes input, Consumer<HtmlWriter> label) {
        boolean toggle = control.toggle() && control.widget() != Widget.RADIO;
        out.open("div")
                .css("form-check")
                .css("form-check-inline", control.inline() && control.isGroup())
                .css("form-switch", toggle);
        out.open("input", input).css("form-check-input").css(validity(control)).attr("role", toggle ? "switch" : null);
        boxLabel(out, control, input, "form-check-label", label);
        out.close("div");
    }

    /** Writes the label that follows a checkbox or radio button. */
    protected final void boxLabel(
            HtmlWriter out, ControlView control, Attributes input, String classes, Consumer<HtmlWriter> label) {
        label.accept(out.open("label")
                .attr("for", input.get("id"))
                .css(classes)
                .css("requiredField", control.required() && !control.isGroup()));
        out.close("label");
    }

    @Override
    public void help(HtmlWriter out, HelpPart part) {
        String tag = part.inline() ? "span" : "div";
        out.open(tag)
                .attr("id", part.id())
                .css(helpClass())
                .css("crispy-run-on", part.inline())
                .write(part.text())
                .close(tag);
    }

    @Override
    public void fieldErrors(HtmlWriter out, FieldErrorsPart part) {
        messages(out, part, part.title() == null ? errorsClass() : "alert alert-danger");
    }

    @Override
    public void inputGroup(HtmlWriter out, InputGroupPart part) {
        out.open("div").css("input-group").css(sized("input-group", part.size()));
        if (part.before() != null) {
            addOn(out, part.before(), true);
        }
        out.write(part.control());
        if (part.after() != null) {
            addOn(out, part.after(), false);
        }
        if (!part.buttons().isEmpty()) {
            addOnButtons(out, part.buttons());
        }
        out.close("div");
    }

    /** Writes text that is attached to a control. */
    protected abstract void addOn(HtmlWriter out, CharSequence text, boolean before);

    /** Writes the buttons that are attached to a control. */
    protected abstract void addOnButtons(HtmlWriter out, SafeHtml buttons);

    @Override
    public void row(HtmlWriter out, BlockPart part) {
        block(out, part, "row");
    }

    @Override
    public void column(HtmlWriter out, ColumnPart part) {
        out.open("div", part.attributes())
                .css(part.width() == 0 ? null : columnClass(part))
                .write(part.body())
                .close("div");
    }

    /** A column's grid class. */
    protected String columnClass(ColumnPart column) {
        return column.equalAmong() > 0 ? "col-md" : "col-md-" + column.width();
    }

    @Override
    public void formActions(HtmlWriter out, BlockPart part) {
        out.open("div", part.attributes()).css(groupClass(part.look()));
        out.open("div")
                .css("crispy-buttons")
                .css(fieldColumn(part.look(), false), part.look().isHorizontal());
        out.write(part.body()).close("div").close("div");
    }

    @Override
    protected String tableClass() {
        return "table";
    }
}
