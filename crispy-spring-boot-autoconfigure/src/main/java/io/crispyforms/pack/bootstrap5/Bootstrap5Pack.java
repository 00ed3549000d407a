package io.crispyforms.pack.bootstrap5;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.pack.Asset;
import io.crispyforms.pack.BuiltIn;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.Look;
import io.crispyforms.pack.PanelPart;
import io.crispyforms.pack.bootstrap.BootstrapPack;
import io.crispyforms.view.ControlView;
import java.util.List;

/** Bootstrap 5, which needs no jQuery. Icons are Bootstrap Icons. */
@BuiltIn
public class Bootstrap5Pack extends BootstrapPack {

    private static final List<Asset> ASSETS = List.of(
            new Asset(
                    Asset.Role.CSS,
                    "bootstrap",
                    "5.3.8",
                    "css/bootstrap.min.css",
                    "sha384-sRIl4kxILFvY47J16cr9ZwB07vP4J8+LH7qKQnuqkuIAvNWLzeN8tE5YBujZqJLB"),
            new Asset(
                    Asset.Role.JAVASCRIPT,
                    "bootstrap",
                    "5.3.8",
                    "js/bootstrap.bundle.min.js",
                    "sha384-FKyoEForCGlyvwx9Hj09JcYn3nv7wiPVlz7YYwJrWVcXK/BmnVDxM+D2scQbITxI"));

    private static final Asset RIGHT_TO_LEFT = new Asset(
            Asset.Role.CSS,
            "bootstrap",
            "5.3.8",
            "css/bootstrap.rtl.min.css",
            "sha384-CfCrinSRH2IR6a4e6fy2q6ioOX7O6Mtm1L9vRvFZ1trBncWmMePhzvafv7oIcWiW");

    /** Creates the pack. */
    public Bootstrap5Pack() {}

    @Override
    public String name() {
        return "bootstrap5";
    }

    @Override
    public List<Asset> assets() {
        return ASSETS;
    }

    @Override
    public Asset rightToLeft(Asset asset) {
        return asset.equals(ASSETS.get(0)) ? RIGHT_TO_LEFT : asset;
    }

    @Override
    protected String data(String name) {
        return "data-bs-" + name;
    }

    @Override
    protected String visuallyHidden() {
        return "visually-hidden";
    }

    @Override
    protected String formClass(Look look) {
        return look.isInline() ? "d-flex flex-wrap align-items-start crispy-inline" : "";
    }

    @Override
    protected String groupClass(Look look) {
        return look.isHorizontal() ? "row mb-3" : "mb-3";
    }

    @Override
    protected String helpClass() {
        return "form-text";
    }

    @Override
    protected boolean floatsLabels() {
        return true;
    }

    @Override
    protected String labelClass(LabelPart label) {
        Look look = label.look();
        if (label.floating()) {
            return "";
        } else if (!look.isHorizontal()) {
            return classes(label.target() == null ? "form-label fs-6 float-none" : "form-label", look.labelClass());
        }
        return classes(
                classes("col-form-label", sized("col-form-label", look.size())),
                classes(label.target() == null ? "pt-0" : "", labelColumn(look)));
    }

    @Override
    protected String controlClass(ControlView control) {
        String classes = switch (control.widget()) {
            case SELECT -> classes("form-select", sized("form-select", control.size()));
            case RANGE -> "form-range";
            case COLOR -> "form-control form-control-color";
            default -> classes("form-control", sized("form-control", control.size()));
        };
        return classes(classes, validity(control));
    }

    @Override
    protected void addOn(HtmlWriter out, CharSequence text, boolean before) {
        out.open("span").css("input-group-text").write(text).close("span");
    }

    @Override
    protected void addOnButtons(HtmlWriter out, SafeHtml buttons) {
        out.write(buttons);
    }

    @Override
    protected void closeButton(HtmlWriter out, String component, String label) {
        out.open("button")
                .attr("type", "button")
                .css("btn-close")
                .attr(data("dismiss"), component)
                .attr("aria-label", label)
                .close("button");
    }

    @Override
    public void accordionGroup(HtmlWriter out, PanelPart part) {
        out.open("div").css("accordion-item").open("div").css("accordion-header");
        folder(out, part)
                .css("accordion-button")
                .write(part.title())
                .close("button")
                .close("div");
        out.open("div", part.attributes())
                .css("accordion-collapse collapse")
                .css("show", part.open())
                .attr(data("parent"), part.exclusive() ? "#" + part.parentId() : null);
        out.open("div")
                .css("accordion-body")
                .write(part.body())
                .close("div")
                .close("div")
                .close("div");
    }
}
