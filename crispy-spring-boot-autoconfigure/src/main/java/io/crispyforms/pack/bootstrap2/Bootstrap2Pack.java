package io.crispyforms.pack.bootstrap2;

import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.Asset;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.BuiltIn;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.FieldClasses;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.HelpPart;
import io.crispyforms.pack.IconPart;
import io.crispyforms.pack.InputGroupPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.NavPart;
import io.crispyforms.pack.PanelPart;
import io.crispyforms.pack.bootstrap3.Bootstrap3Pack;
import io.crispyforms.view.ControlView;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Bootstrap 2.3, which django-crispy-forms called {@code bootstrap}. Its files come from its WebJar, since npm does not have it. */
@BuiltIn
public class Bootstrap2Pack extends Bootstrap3Pack {

    private static final List<Asset> ASSETS = List.of(
            asset(Asset.Role.CSS, "css/bootstrap.min.css"),
            asset(Asset.Role.CSS, "css/bootstrap-responsive.min.css"),
            Asset.JQUERY,
            asset(Asset.Role.JAVASCRIPT, "js/bootstrap.min.js"));
    private static final Pattern GRID_CLASS = Pattern.compile("\\bspan\\d");

    /** Creates the pack. */
    public Bootstrap2Pack() {}

    private static Asset asset(Asset.Role role, String file) {
        return new Asset(role, "bootstrap", "2.3.2", file, null);
    }

    @Override
    public String name() {
        return "bootstrap2";
    }

    @Override
    public List<Asset> assets() {
        return ASSETS;
    }

    @Override
    public boolean hasGridClass(String classes) {
        return GRID_CLASS.matcher(classes).find();
    }

    @Override
    protected String visuallyHidden() {
        return "crispy-visually-hidden";
    }

    /** A horizontal form has no grid: the form's own class moves labels and controls apart. */
    @Override
    public FieldClasses fieldClasses(FieldPart field) {
        return new FieldClasses(
                classes("control-group", field.invalid() ? "error" : field.valid() ? "success" : ""),
                classes("controls", field.look().fieldClass()));
    }

    @Override
    protected String labelClass(LabelPart label) {
        return classes("control-label", label.look().labelClass());
    }

    /** Its own {@code input-small} and {@code input-large} are widths. */
    @Override
    protected String controlClass(ControlView control) {
        return control.widget() == Widget.FILE ? "" : classes("input-block-level", size("crispy", control.size()));
    }

    private static String size(String stem, ControlSize size) {
        return size == ControlSize.MEDIUM ? "" : stem + "-" + size.name().toLowerCase(Locale.ROOT);
    }

    @Override
    protected void box(HtmlWriter out, ControlView control, Attributes input, Consumer<HtmlWriter> label) {
        String kind = classes(
                control.widget() == Widget.RADIO ? "radio" : "checkbox",
                control.inline() && control.isGroup() ? "inline" : "");
        boxLabel(
                out,
                control,
                input,
                kind,
                inside -> label.accept(inside.open("input", input).write(" ")));
    }

    @Override
    public void help(HtmlWriter out, HelpPart part) {
        String tag = part.inline() ? "span" : "div";
        out.open(tag)
                .attr("id", part.id())
                .css(part.inline() ? "help-inline" : "help-block")
                .write(part.text())
                .close(tag);
    }

    @Override
    public void inputGroup(HtmlWriter out, InputGroupPart part) {
        out.open("div")
                .css("input-prepend", part.before() != null)
                .css("input-append", part.after() != null || !part.buttons().isEmpty());
        Optional.ofNullable(part.before()).ifPresent(text -> addOn(out, text, true));
        out.write(part.control());
        Optional.ofNullable(part.after()).ifPresent(text -> addOn(out, text, false));
        out.write(part.buttons()).close("div");
    }

    @Override
    protected void addOn(HtmlWriter out, CharSequence text, boolean before) {
        out.open("span").css("add-on").write(text).close("span");
    }

    @Override
    public void row(HtmlWriter out, BlockPart part) {
        block(out, part, "row-fluid");
    }

    @Override
    protected String columnClass(ColumnPart column) {
        return super.columnClass(column).replace("col-md-", "span");
    }

    @Override
    public void formActions(HtmlWriter out, BlockPart part) {
        block(out, part, part.look().isInline() ? "crispy-actions crispy-buttons" : "form-actions crispy-buttons");
    }

    @Override
    protected String buttonSize(ControlSize size) {
        return size("btn", size);
    }

    @Override
    protected String alertClass(Variant variant) {
        return variant == Variant.DANGER ? "alert-error" : super.alertClass(variant);
    }

    @Override
    public void accordion(HtmlWriter out, BlockPart part) {
        block(out, part, "accordion");
    }

    @Override
    public void accordionGroup(HtmlWriter out, PanelPart part) {
        folder(out.open("div").css("accordion-group").open("div").css("accordion-heading"), part)
                .attr("data-parent", part.exclusive() ? "#" + part.parentId() : null)
                .css("accordion-toggle crispy-folder")
                .write(part.title())
                .close("button")
                .close("div");
        out.open("div", part.attributes())
                .css("accordion-body collapse")
                .css("in", part.open())
                .open("div")
                .css("accordion-inner")
                .write(part.body())
                .close("div")
                .close("div")
                .close("div");
    }

    @Override
    protected String modalClass() {
        return "modal hide";
    }

    @Override
    protected List<String> modalFrames() {
        return List.of();
    }

    @Override
    protected String openModalClass() {
        return "crispy-open";
    }

    @Override
    public void pagination(HtmlWriter out, NavPart part) {
        links(
                out.open("div").css("pagination").css(size("pagination", part.size())),
                part,
                "",
                link -> state(link).strip(),
                link -> "");
        out.close("div");
    }

    @Override
    public void icon(HtmlWriter out, IconPart part) {
        out.open("i", part.attributes()).css("icon-" + part.name()).close("i");
    }
}
