package io.crispyforms.pack.bootstrap;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.AlertPart;
import io.crispyforms.pack.BasePack;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.ButtonPart;
import io.crispyforms.pack.Link;
import io.crispyforms.pack.NavPart;
import io.crispyforms.pack.PanelPart;
import io.crispyforms.pack.TabHolderPart;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The half of {@link BootstrapPack} that writes Bootstrap's components: buttons, alerts, tabs, dialogs and links. */
public abstract class BootstrapComponents extends BasePack {

    private static final Pattern COLOUR = Pattern.compile(
            "btn-(?:outline-.+|default|primary|secondary|success|info|warning|danger|light|dark|inverse|link)");

    BootstrapComponents() {}

    /** The class for a button's size. */
    protected String buttonSize(ControlSize size) {
        return sized("btn", size);
    }

    /** The classes of a modal's outer element. */
    protected String modalClass() {
        return "modal";
    }

    /** The classes of the elements between a modal's outer one and its header, body and footer. */
    protected List<String> modalFrames() {
        return List.of("modal-dialog", "modal-content");
    }

    /** The name of an attribute that Bootstrap's script reads, such as {@code toggle}. */
    protected String data(String name) {
        return "data-" + name;
    }

    /** The word for a colour in a class name. */
    protected String colour(Variant variant) {
        return variant.name().toLowerCase(Locale.ROOT);
    }

    /** The class for a size, such as {@code btn-lg}; empty for the usual size. */
    protected static String sized(String stem, ControlSize size) {
        return size == ControlSize.MEDIUM ? "" : stem + (size == ControlSize.SMALL ? "-sm" : "-lg");
    }

    @Override
    protected String visuallyHidden() {
        return "sr-only";
    }

    @Override
    public void button(HtmlWriter out, ButtonPart part) {
        String tag = part.link() ? "a" : "button";
        out.open(tag, part.attributes())
                .css("btn")
                .css("btn-" + colour(part.variant()), !part.hasClass(COLOUR))
                .css(buttonSize(part.size()));
        out.css("disabled", part.attributes().get("aria-disabled") != null)
                .write(part.content())
                .close(tag);
    }

    @Override
    public void alert(HtmlWriter out, AlertPart part) {
        out.open("div", part.attributes())
                .css("alert")
                .css(alertClass(part.variant()))
                .css("alert-dismissible", part.closeLabel() != null);
        if (part.closeLabel() != null) {
            closeButton(out, "alert", part.closeLabel());
        }
        out.write(part.content()).close("div");
    }

    /** An alert's colour. */
    protected String alertClass(Variant variant) {
        return "alert-" + colour(variant == Variant.LINK ? Variant.INFO : variant);
    }

    /** Writes the button that closes an alert or a modal. */
    protected void closeButton(HtmlWriter out, String component, String label) {
        out.open("button")
                .attr("type", "button")
                .css("close")
                .attr(data("dismiss"), component)
                .attr("aria-label", label);
        out.open("span")
                .attr("aria-hidden", "true")
                .write("\u00D7")
                .close("span")
                .close("button");
    }

    @Override
    public void tabHolder(HtmlWriter out, TabHolderPart part) {
        out.open("div", part.attributes()).css("crispy-tabs");
        out.open("ul").css(part.pills() ? "nav nav-pills" : "nav nav-tabs").attr("role", "tablist");
        part.tabs().forEach(tab -> tabTitle(out, tab, part.pills() ? "pill" : "tab"));
        out.close("ul")
                .open("div")
                .css("tab-content")
                .write(part.body())
                .close("div")
                .close("div");
    }

    /** Writes the list item that opens a tab. */
    protected void tabTitle(HtmlWriter out, PanelPart tab, String toggle) {
        out.open("li").css("nav-item").attr("role", "presentation");
        opener(out, tab, toggle)
                .attr("id", tab.id() + "-title")
                .css("nav-link")
                .css("active", tab.open())
                .css("crispy-has-error", tab.invalid());
        out.attr("role", "tab")
                .attr("aria-selected", String.valueOf(tab.open()))
                .write(tab.title())
                .close("button")
                .close("li");
    }

    /** Starts the button that opens a panel. {@code crispy.js} finds it by {@code aria-controls}. */
    protected final HtmlWriter opener(HtmlWriter out, PanelPart panel, String toggle) {
        return out.open("button")
                .attr("type", "button")
                .attr(data("toggle"), toggle)
                .attr(data("target"), "#" + panel.id())
                .attr("aria-controls", panel.id());
    }

    @Override
    public void tab(HtmlWriter out, PanelPart part) {
        out.open("div", part.attributes()).css("tab-pane").css("active", part.open());
        out.attr("role", "tabpanel")
                .attr("aria-labelledby", part.id() + "-title")
                .write(part.body())
                .close("div");
    }

    @Override
    public void accordion(HtmlWriter out, BlockPart part) {
        block(
                out,
                part,
                part.attributes().get("data-crispy-flush") == null
                        ? "accordion crispy-accordion"
                        : "accordion accordion-flush crispy-accordion");
    }

    /** Starts the button that folds an accordion's group. */
    protected final HtmlWriter folder(HtmlWriter out, PanelPart group) {
        return opener(out, group, "collapse")
                .attr("aria-expanded", String.valueOf(group.open()))
                .css("collapsed", !group.open())
                .css("crispy-has-error", group.invalid());
    }

    @Override
    public void modal(HtmlWriter out, PanelPart part) {
        if (!part.trigger().isEmpty()) {
            out.open("div").css("crispy-buttons crispy-modal-trigger");
            opener(out, part, "modal")
                    .css("btn btn-" + colour(Variant.SECONDARY))
                    .css("crispy-has-error", part.invalid());
            out.write(part.trigger()).close("button").close("div");
        }
        // Open, it shows with no script. crispy.js then hands it to Bootstrap's, which can close it.
        out.open("div", part.attributes())
                .css(modalClass())
                .css(openModalClass(), part.open())
                .attr("data-crispy-open", part.open() ? openModalClass() : null);
        out.attr("tabindex", "-1").attr("role", "dialog").attr("aria-labelledby", part.id() + "-title");
        modalFrames().forEach(frame -> out.open("div").css(frame));
        modalHeader(out.open("div").css("modal-header"), part);
        out.close("div").open("div").css("modal-body").write(part.body()).close("div");
        if (part.footer()) {
            out.open("div")
                    .css("modal-footer")
                    .open("button")
                    .attr("type", "button")
                    .css("btn btn-" + colour(Variant.SECONDARY))
                    .attr(data("dismiss"), "modal")
                    .write(part.closeLabel())
                    .close("button")
                    .close("div");
        }
        modalFrames().forEach(frame -> out.close("div"));
        out.close("div");
    }

    /** The classes that show a modal without Bootstrap's script. */
    protected String openModalClass() {
        return "show d-block";
    }

    /** Writes a modal's title and the button that closes it. */
    protected void modalHeader(HtmlWriter out, PanelPart modal) {
        out.open("h2")
                .attr("id", modal.id() + "-title")
                .css("modal-title h5")
                .css(modal.titleClass())
                .write(modal.title())
                .close("h2");
        closeButton(out, "modal", modal.closeLabel());
    }

    @Override
    public void nav(HtmlWriter out, NavPart part) {
        links(
                out,
                part,
                part.pills() ? "nav nav-pills" : "nav nav-tabs",
                link -> "nav-item",
                link -> "nav-link" + state(link));
    }

    @Override
    public void pagination(HtmlWriter out, NavPart part) {
        links(
                out,
                part,
                ("pagination flex-wrap " + sized("pagination", part.size())).strip(),
                link -> "page-item" + state(link),
                link -> "page-link");
    }

    /** The class, after a space, that marks a link as current or as leading nowhere; otherwise empty. */
    protected static String state(Link link) {
        return link.current() ? " active" : link.href() == null ? " disabled" : "";
    }
}
