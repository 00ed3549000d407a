package io.crispyforms.pack.foundation;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.Asset;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.BuiltIn;
import io.crispyforms.pack.ButtonPart;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.FieldClasses;
import io.crispyforms.pack.FieldErrorsPart;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.HelpPart;
import io.crispyforms.pack.InputGroupPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.Look;
import io.crispyforms.pack.NativePack;
import io.crispyforms.pack.NavPart;
import io.crispyforms.view.ControlView;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Foundation 6 with its XY grid. It needs neither jQuery nor Foundation's script. It has no floating labels. */
@BuiltIn
public class FoundationPack extends NativePack {

    private static final Asset STYLESHEET = new Asset(
            Asset.Role.CSS,
            "foundation",
            "6.4.3-1",
            "css/foundation.min.css",
            "sha384-wAweiGTn38CY2DSwAaEffed6iMeflc0FMiuptanbN4J+ib+342gKGpvYRWubPd/+");
    private static final Asset RIGHT_TO_LEFT = new Asset(
            Asset.Role.CSS,
            "foundation",
            "6.4.3-1",
            "css/foundation-rtl.min.css",
            "sha384-eBKuNtkGVmsJD0uNnWoKYYVnzDT0PXV+XNyAgmmZwYVn7MSNcaR4i5HjOpSRd0o6");
    private static final Pattern GRID_CLASS = Pattern.compile("\\b(small|medium|large)-(\\d+)\\b");
    private static final Pattern COLOUR = Pattern.compile("primary|secondary|success|warning|alert");

    /** Creates the pack. */
    public FoundationPack() {}

    @Override
    public String name() {
        return "foundation";
    }

    @Override
    public List<Asset> assets() {
        return List.of(STYLESHEET);
    }

    @Override
    public Asset rightToLeft(Asset asset) {
        return asset.equals(STYLESHEET) ? RIGHT_TO_LEFT : asset;
    }

    @Override
    public String cdnUrl(Asset asset) {
        return asset.webJar().equals("foundation")
                ? "https://cdn.jsdelivr.net/npm/foundation-sites@6.4.3/dist/" + asset.file()
                : super.cdnUrl(asset);
    }

    @Override
    public boolean hasGridClass(String classes) {
        return GRID_CLASS.matcher(classes).find();
    }

    @Override
    public String pageClass() {
        return "grid-container";
    }

    @Override
    public String attachedControlClass() {
        return "input-group-field";
    }

    @Internal
    @Override
    protected String classesOf(Piece piece) {
        return switch (piece) {
            case TABS -> "tabs";
            case PILLS -> "menu";
            case TAB_ITEM -> "tabs-title";
            case TAB_PANELS -> "tabs-content";
            case TAB_PANEL -> "tabs-panel";
            case ACCORDION -> "accordion crispy-accordion";
            case FOLD -> "accordion-item";
            case FOLD_TITLE -> "accordion-title";
            case FOLD_BODY -> "accordion-content";
            case DIALOG -> "reveal";
            case CLOSE -> "close-button";
            case TAB, PILL, DIALOG_TITLE, SUMMARY_LINK -> "";
        };
    }

    @Override
    protected String alertClass(Variant variant) {
        return "callout " + colour(variant);
    }

    private static String colour(Variant variant) {
        return switch (variant) {
            case DANGER -> "alert";
            case INFO, LINK -> "primary";
            default -> variant.name().toLowerCase(Locale.ROOT);
        };
    }

    @Override
    public FieldClasses fieldClasses(FieldPart part) {
        return new FieldClasses(wrapper(part.look()), column(part.look(), part.labelled()));
    }

    private static String wrapper(Look look) {
        return look.isHorizontal() ? "crispy-zf grid-x grid-padding-x" : "crispy-zf";
    }

    /** In a horizontal form the control is indented where no label stands before it. */
    private String column(Look look, boolean labelled) {
        if (!look.isHorizontal()) {
            return ("controls " + look.fieldClass()).strip();
        }
        String offsets = labelled
                ? ""
                : GRID_CLASS
                        .matcher(cell(look.labelClass(), "medium-3"))
                        .results()
                        .map(width -> " " + width.group(1) + "-offset-" + Integer.parseInt(width.group(2)) % 12)
                        .collect(Collectors.joining());
        return cell(look.fieldClass(), "medium-9") + offsets;
    }

    private String cell(String classes, String fallback) {
        return ("cell " + (hasGridClass(classes) ? "" : fallback + " ") + classes).strip();
    }

    @Override
    protected String labelClass(LabelPart label) {
        Look look = label.look();
        return look.isHorizontal()
                ? cell(look.labelClass(), "medium-3") + (label.target() == null ? "" : " middle")
                : look.labelClass();
    }

    @Override
    protected String controlClass(ControlView control) {
        String size = control.size() == ControlSize.MEDIUM
                ? ""
                : control.size() == ControlSize.SMALL ? " crispy-small" : " crispy-large";
        return ((control.invalid() ? "is-invalid-input" : "") + size).strip();
    }

    @Override
    protected void box(HtmlWriter out, ControlView control, Attributes input, Consumer<HtmlWriter> label) {
        boolean required = control.required() && !control.isGroup();
        out.open("div").css("crispy-zf-box").css("crispy-zf-inline", control.inline() && control.isGroup());
        if (control.toggle() && !control.isGroup()) {
            // The paddle is the label, so the words beside it are for the eye alone.
            out.open("div")
                    .css("switch tiny")
                    .open("input", input)
                    .css("switch-input")
                    .attr("role", "switch");
            label.accept(out.open("label")
                    .attr("for", input.get("id"))
                    .css("switch-paddle")
                    .open("span")
                    .css("show-for-sr"));
            label.accept(out.close("span")
                    .close("label")
                    .close("div")
                    .open("span")
                    .attr("aria-hidden", "true")
                    .css("requiredField", required));
            out.close("span");
        } else {
            label.accept(out.open("input", input)
                    .open("label")
                    .attr("for", input.get("id"))
                    .css("requiredField", required));
            out.close("label");
        }
        out.close("div");
    }

    @Override
    public void help(HtmlWriter out, HelpPart part) {
        String tag = part.inline() ? "span" : "div";
        out.open(tag).attr("id", part.id()).css("help-text").write(part.text()).close(tag);
    }

    @Override
    public void fieldErrors(HtmlWriter out, FieldErrorsPart part) {
        messages(out, part, part.title() == null ? "form-error is-visible" : "callout alert");
    }

    @Override
    public void inputGroup(HtmlWriter out, InputGroupPart part) {
        addOn(addOn(out.open("div").css("input-group"), part.before()).write(part.control()), part.after());
        if (!part.buttons().isEmpty()) {
            out.open("div").css("input-group-button").write(part.buttons()).close("div");
        }
        out.close("div");
    }

    private static HtmlWriter addOn(HtmlWriter out, @Nullable CharSequence text) {
        return text == null
                ? out
                : out.open("span").css("input-group-label").write(text).close("span");
    }

    @Override
    public void row(HtmlWriter out, BlockPart part) {
        block(out, part, "grid-x grid-margin-x");
    }

    @Override
    public void column(HtmlWriter out, ColumnPart part) {
        out.open("div", part.attributes())
                .css("cell")
                .css("medium-" + (part.equalAmong() > 0 ? "auto" : part.width()), part.width() > 0)
                .write(part.body())
                .close("div");
    }

    @Override
    public void button(HtmlWriter out, ButtonPart part) {
        String tag = part.link() ? "a" : "button";
        out.open(tag, part.attributes())
                .css("button")
                .css(part.variant() == Variant.LINK ? "clear" : colour(part.variant()), !part.hasClass(COLOUR))
                .css(part.size().name().toLowerCase(Locale.ROOT), part.size() != ControlSize.MEDIUM)
                .css("disabled", part.attributes().get("aria-disabled") != null)
                .write(part.content())
                .close(tag);
    }

    @Override
    public void formActions(HtmlWriter out, BlockPart part) {
        out.open("div", part.attributes())
                .css(wrapper(part.look()))
                .css("crispy-actions")
                .open("div")
                .css("crispy-buttons")
                .css(column(part.look(), false), part.look().isHorizontal())
                .write(part.body())
                .close("div")
                .close("div");
    }

    @Override
    protected String tableClass() {
        return "unstriped";
    }

    @Override
    public void nav(HtmlWriter out, NavPart part) {
        links(
                out,
                part,
                part.pills() ? "menu" : "tabs",
                link -> ((part.pills() ? "" : "tabs-title") + (link.current() ? " is-active" : "")).strip(),
                link -> "");
    }

    @Override
    public void pagination(HtmlWriter out, NavPart part) {
        links(
                out,
                part,
                "pagination crispy-zf-pages",
                link -> link.current() ? "current" : link.href() == null ? "disabled" : "",
                link -> "");
    }
}
