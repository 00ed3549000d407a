package io.crispyforms.pack.bootstrap3;

import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.Asset;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.BuiltIn;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.IconPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.Look;
import io.crispyforms.pack.NavPart;
import io.crispyforms.pack.PanelPart;
import io.crispyforms.pack.bootstrap.BootstrapPack;
import io.crispyforms.view.ControlView;
import java.util.List;
import java.util.function.Consumer;

/** Bootstrap 3. It has no floating labels and no switches, so those are ordinary fields. Icons are Glyphicons. */
@BuiltIn
public class Bootstrap3Pack extends BootstrapPack {

    private static final List<Asset> ASSETS = List.of(
            new Asset(
                    Asset.Role.CSS,
                    "bootstrap",
                    "3.4.1",
                    "css/bootstrap.min.css",
                    "sha384-HSMxcRTRxnN+Bdg0JdbxYKrThecOKuH5zCYotlSAcp1+c8xmyTe9GYg1l9a69psu"),
            Asset.JQUERY,
            new Asset(
                    Asset.Role.JAVASCRIPT,
                    "bootstrap",
                    "3.4.1",
                    "js/bootstrap.min.js",
                    "sha384-aJ21OjlMXNL5UyIl/XNwTMqvzeRMZH2w8c5cRVpzpU8Y5bApTppSuUkhZXN0VxHd"));

    /** Creates the pack. */
    public Bootstrap3Pack() {}

    @Override
    public String name() {
        return "bootstrap3";
    }

    @Override
    public List<Asset> assets() {
        return ASSETS;
    }

    @Override
    protected String formClass(Look look) {
        return look.isHorizontal() ? "form-horizontal" : super.formClass(look);
    }

    @Override
    protected String groupClass(Look look) {
        return look.isHorizontal() ? classes("form-group", sized("form-group", look.size())) : "form-group";
    }

    @Override
    protected String stateClass(FieldPart field) {
        return field.invalid() ? "has-error" : field.valid() ? "has-success" : "";
    }

    @Override
    protected String offsetClass() {
        return "col$1-offset-$2";
    }

    @Override
    protected String helpClass() {
        return "help-block";
    }

    @Override
    protected String errorsClass() {
        return "help-block crispy-field-errors";
    }

    @Override
    protected String labelClass(LabelPart label) {
        return classes("control-label", labelColumn(label.look()));
    }

    @Override
    protected String controlClass(ControlView control) {
        return control.widget() == Widget.FILE || control.widget() == Widget.RANGE
                ? "crispy-bare"
                : classes("form-control", sized("input", control.size()));
    }

    @Override
    protected void box(HtmlWriter out, ControlView control, Attributes input, Consumer<HtmlWriter> label) {
        String kind = control.widget() == Widget.RADIO ? "radio" : "checkbox";
        boolean inline = control.inline() && control.isGroup();
        if (!inline) {
            out.open("div").css(kind).css("disabled", input.get("disabled") != null);
        }
        boxLabel(
                out,
                control,
                input,
                inline ? kind + "-inline" : "",
                inside -> label.accept(inside.open("input", input).write(" ")));
        if (!inline) {
            out.close("div");
        }
    }

    @Override
    protected void addOn(HtmlWriter out, CharSequence text, boolean before) {
        out.open("span").css("input-group-addon").write(text).close("span");
    }

    @Override
    protected void addOnButtons(HtmlWriter out, SafeHtml buttons) {
        out.open("span").css("input-group-btn").write(buttons).close("span");
    }

    @Override
    protected String columnClass(ColumnPart column) {
        // Twelfths cannot make five equal columns, so crispy.css stretches them.
        boolean uneven = column.equalAmong() > 0 && column.equalAmong() * column.width() != 12;
        return "col-md-" + column.width() + (uneven ? " crispy-equal" : "");
    }

    @Override
    protected String colour(Variant variant) {
        return variant == Variant.SECONDARY ? "default" : super.colour(variant);
    }

    @Override
    protected String alertClass(Variant variant) {
        return super.alertClass(variant == Variant.PRIMARY || variant == Variant.SECONDARY ? Variant.INFO : variant);
    }

    @Override
    protected void tabTitle(HtmlWriter out, PanelPart tab, String toggle) {
        out.open("li").css("active", tab.open()).attr("role", "presentation");
        out.open("a")
                .attr("id", tab.id() + "-title")
                .attr("href", "#" + tab.id())
                .attr("data-toggle", toggle)
                .css("crispy-has-error", tab.invalid());
        out.attr("role", "tab")
                .attr("aria-controls", tab.id())
                .attr("aria-selected", String.valueOf(tab.open()))
                .write(tab.title())
                .close("a")
                .close("li");
    }

    @Override
    public void accordion(HtmlWriter out, BlockPart part) {
        block(out, part, "panel-group");
    }

    @Override
    public void accordionGroup(HtmlWriter out, PanelPart part) {
        out.open("div")
                .css("panel panel-default")
                .open("div")
                .css("panel-heading")
                .open("div")
                .css("panel-title");
        folder(out, part)
                .attr("data-parent", part.exclusive() ? "#" + part.parentId() : null)
                .css("crispy-folder")
                .write(part.title())
                .close("button")
                .close("div")
                .close("div");
        out.open("div", part.attributes()).css("panel-collapse collapse").css("in", part.open());
        out.open("div")
                .css("panel-body")
                .write(part.body())
                .close("div")
                .close("div")
                .close("div");
    }

    @Override
    protected String openModalClass() {
        return "in show";
    }

    @Override
    protected void modalHeader(HtmlWriter out, PanelPart modal) {
        closeButton(out, "modal", modal.closeLabel());
        out.open("h2")
                .attr("id", modal.id() + "-title")
                .css("modal-title h4")
                .css(modal.titleClass())
                .write(modal.title())
                .close("h2");
    }

    @Override
    public void nav(HtmlWriter out, NavPart part) {
        links(
                out,
                part,
                part.pills() ? "nav nav-pills" : "nav nav-tabs",
                link -> state(link).strip(),
                link -> "");
    }

    @Override
    public void pagination(HtmlWriter out, NavPart part) {
        links(
                out,
                part,
                classes("pagination", sized("pagination", part.size())),
                link -> state(link).strip(),
                link -> "");
    }

    @Override
    public void icon(HtmlWriter out, IconPart part) {
        out.open("span", part.attributes())
                .css("glyphicon glyphicon-" + part.name())
                .close("span");
    }
}
