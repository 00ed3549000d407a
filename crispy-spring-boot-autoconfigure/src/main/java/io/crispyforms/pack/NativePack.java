package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Variant;

/** Tabs, accordions and dialogs from native elements and {@code crispy.js}, for a pack that loads no script of its own. */
@Internal
public abstract class NativePack extends BasePack {

    /** The pieces of the shared markup that a pack gives classes to. */
    protected enum Piece {
        TABS,
        PILLS,
        TAB_ITEM,
        TAB,
        PILL,
        TAB_PANELS,
        TAB_PANEL,
        ACCORDION,
        FOLD,
        FOLD_TITLE,
        FOLD_BODY,
        DIALOG,
        DIALOG_TITLE,
        CLOSE,
        SUMMARY_LINK
    }

    /** For subclasses. */
    protected NativePack() {}

    /** The classes of a piece. */
    protected abstract String classesOf(Piece piece);

    /** The classes of an alert. */
    protected abstract String alertClass(Variant variant);

    /** The classes of the {@code form}. */
    protected String formClass() {
        return "";
    }

    @Override
    public void form(HtmlWriter out, FormPart part) {
        out.open("form", part.attributes())
                .css(formClass())
                .css("crispy-inline", part.look().isInline())
                .write(part.hidden())
                .write(part.errors())
                .write(part.body())
                .close("form");
    }

    @Override
    public void errors(HtmlWriter out, ErrorsPart part) {
        out.open("div", part.attributes())
                .css(alertClass(Variant.DANGER))
                .css("crispy-errors")
                .open("p")
                .open("strong")
                .write(part.title())
                .close("strong")
                .close("p");
        errorList(out, part.items(), classesOf(Piece.SUMMARY_LINK));
        out.close("div");
    }

    @Override
    public void field(HtmlWriter out, FieldPart part) {
        String tag = part.group() ? "fieldset" : "div";
        FieldClasses classes = fieldClasses(part);
        out.open(tag, part.attributes())
                .css(classes.wrapper())
                .write(part.label())
                .open("div")
                .css(classes.column())
                .write(part.control())
                .write(part.errors())
                .write(part.help())
                .close("div")
                .close(tag);
    }

    @Override
    public void alert(HtmlWriter out, AlertPart part) {
        out.open("div", part.attributes()).css(alertClass(part.variant()));
        if (part.closeLabel() != null) {
            closeButton(out, "data-crispy-dismiss", part.closeLabel());
        }
        out.write(part.content()).close("div");
    }

    private void closeButton(HtmlWriter out, String hook, String label) {
        out.open("button")
                .attr("type", "button")
                .css(classesOf(Piece.CLOSE))
                .flag(hook, true)
                .attr("aria-label", label)
                .open("span")
                .attr("aria-hidden", "true")
                .write("\u00D7")
                .close("span")
                .close("button");
    }

    @Override
    public void tabHolder(HtmlWriter out, TabHolderPart part) {
        out.open("div", part.attributes()).css("crispy-native-tabs");
        out.open("ul")
                .css(classesOf(part.pills() ? Piece.PILLS : Piece.TABS))
                .attr("role", "tablist")
                .flag("data-crispy-tabs", true);
        for (PanelPart tab : part.tabs()) {
            out.open("li")
                    .css(part.pills() ? null : classesOf(Piece.TAB_ITEM))
                    .css("is-active", tab.open())
                    .attr("role", "presentation")
                    .open("a")
                    .attr("href", "#" + tab.id())
                    .attr("id", tab.id() + "-title")
                    .css(classesOf(part.pills() ? Piece.PILL : Piece.TAB))
                    .css("crispy-has-error", tab.invalid())
                    .attr("role", "tab")
                    .attr("aria-controls", tab.id())
                    .attr("aria-selected", String.valueOf(tab.open()))
                    .attr("tabindex", tab.open() ? null : "-1")
                    .write(tab.title())
                    .close("a")
                    .close("li");
        }
        out.close("ul")
                .open("div")
                .css(classesOf(Piece.TAB_PANELS))
                .write(part.body())
                .close("div")
                .close("div");
    }

    @Override
    public void tab(HtmlWriter out, PanelPart part) {
        out.open("div", part.attributes())
                .css("crispy-tab-panel")
                .css(classesOf(Piece.TAB_PANEL))
                .css("is-active", part.open())
                .attr("role", "tabpanel")
                .attr("aria-labelledby", part.id() + "-title")
                .write(part.body())
                .close("div");
    }

    @Override
    public void accordion(HtmlWriter out, BlockPart part) {
        block(out, part, classesOf(Piece.ACCORDION));
    }

    @Override
    public void accordionGroup(HtmlWriter out, PanelPart part) {
        out.open("details", part.attributes())
                .css(classesOf(Piece.FOLD))
                .flag("open", part.open() || part.invalid())
                .flag("data-crispy-exclusive", part.exclusive())
                .open("summary")
                .css(classesOf(Piece.FOLD_TITLE))
                .css("crispy-has-error", part.invalid())
                .write(part.title())
                .close("summary")
                .open("div")
                .css(classesOf(Piece.FOLD_BODY))
                .write(part.body())
                .close("div")
                .close("details");
    }

    @Override
    public void modal(HtmlWriter out, PanelPart part) {
        Attributes plain = Attributes.builder().set("type", "button").build();
        if (!part.trigger().isEmpty()) {
            Attributes trigger = plain.flag("data-crispy-dialog", true)
                    .with("aria-controls", part.id())
                    .addClass(part.invalid() ? "crispy-has-error" : "");
            button(
                    out.open("div").css("crispy-buttons crispy-modal-trigger"),
                    new ButtonPart(trigger, false, Variant.SECONDARY, ControlSize.MEDIUM, SafeHtml.of(part.trigger())));
            out.close("div");
        }
        out.open("dialog", part.attributes())
                .css("crispy-dialog")
                .css(classesOf(Piece.DIALOG))
                .flag("open", part.open())
                .attr("aria-labelledby", part.id() + "-title");
        closeButton(out, "data-crispy-close", part.closeLabel());
        out.open("h2")
                .attr("id", part.id() + "-title")
                .css(classesOf(Piece.DIALOG_TITLE))
                .css(part.titleClass())
                .write(part.title())
                .close("h2")
                .write(part.body());
        if (part.footer()) {
            button(
                    out.open("div").css("crispy-dialog-footer"),
                    new ButtonPart(
                            plain.flag("data-crispy-close", true),
                            false,
                            Variant.SECONDARY,
                            ControlSize.MEDIUM,
                            SafeHtml.of(part.closeLabel())));
            out.close("div");
        }
        out.close("dialog");
    }
}
