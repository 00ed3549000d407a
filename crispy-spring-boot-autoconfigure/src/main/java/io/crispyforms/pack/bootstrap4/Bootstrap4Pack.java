package io.crispyforms.pack.bootstrap4;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.pack.Asset;
import io.crispyforms.pack.BuiltIn;
import io.crispyforms.pack.PanelPart;
import io.crispyforms.pack.bootstrap.BootstrapPack;
import io.crispyforms.view.ControlView;
import java.util.List;
import java.util.function.Consumer;

/** Bootstrap 4. It has no floating labels, so those are ordinary fields. Icons are Bootstrap Icons. */
@BuiltIn
public class Bootstrap4Pack extends BootstrapPack {

    private static final List<Asset> ASSETS = List.of(
            new Asset(
                    Asset.Role.CSS,
                    "bootstrap",
                    "4.6.2",
                    "css/bootstrap.min.css",
                    "sha384-xOolHFLEh07PJGoPkLv1IbcEPTNtaed2xpHsD9ESMhqIYd0nLMwNLD69Npy4HI+N"),
            Asset.JQUERY,
            new Asset(
                    Asset.Role.JAVASCRIPT,
                    "bootstrap",
                    "4.6.2",
                    "js/bootstrap.bundle.min.js",
                    "sha384-Fy6S3B9q64WdZWQUiU+q4/2Lc9npb8tCaSX9FK7E8HnRr0Jz8D6OP9dO5Vg3Q9ct"));

    /** Creates the pack. */
    public Bootstrap4Pack() {}

    @Override
    public String name() {
        return "bootstrap4";
    }

    @Override
    public List<Asset> assets() {
        return ASSETS;
    }

    @Override
    protected String helpClass() {
        return "form-text text-muted small";
    }

    @Override
    protected String controlClass(ControlView control) {
        String classes = switch (control.widget()) {
            case FILE -> "form-control-file";
            case RANGE -> "form-control-range";
            default -> classes("form-control", sized("form-control", control.size()));
        };
        return classes(classes, validity(control));
    }

    @Override
    protected void box(HtmlWriter out, ControlView control, Attributes input, Consumer<HtmlWriter> label) {
        if (!control.toggle() || control.isGroup()) {
            super.box(out, control, input, label);
            return;
        }
        out.open("div").css("custom-control custom-switch");
        out.open("input", input)
                .css("custom-control-input")
                .css(validity(control))
                .attr("role", "switch");
        boxLabel(out, control, input, "custom-control-label", label);
        out.close("div");
    }

    @Override
    protected void addOn(HtmlWriter out, CharSequence text, boolean before) {
        out.open("div").css(before ? "input-group-prepend" : "input-group-append");
        out.open("span").css("input-group-text").write(text).close("span").close("div");
    }

    @Override
    protected void addOnButtons(HtmlWriter out, SafeHtml buttons) {
        out.open("div").css("input-group-append").write(buttons).close("div");
    }

    @Override
    public void accordionGroup(HtmlWriter out, PanelPart part) {
        out.open("div").css("card").open("div").css("card-header");
        folder(out, part)
                .css("crispy-folder")
                .write(part.title())
                .close("button")
                .close("div");
        out.open("div", part.attributes())
                .css("collapse")
                .css("show", part.open())
                .attr("data-parent", part.exclusive() ? "#" + part.parentId() : null);
        out.open("div")
                .css("card-body")
                .write(part.body())
                .close("div")
                .close("div")
                .close("div");
    }
}
