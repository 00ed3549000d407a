package io.crispyforms.pack.uniform;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.pack.AlertPart;
import io.crispyforms.pack.Asset;
import io.crispyforms.pack.BasePack;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.BuiltIn;
import io.crispyforms.pack.ButtonPart;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.ErrorsPart;
import io.crispyforms.pack.FieldClasses;
import io.crispyforms.pack.FieldErrorsPart;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.FormPart;
import io.crispyforms.pack.HelpPart;
import io.crispyforms.pack.InputGroupPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.view.ControlView;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Semantic markup with the class names of Uni-Form, and a small stylesheet of our own. A horizontal form is Uni-Form's
 * "inline labels" style. Tabs are fieldsets, and accordions and modals are {@code details} elements.
 */
@BuiltIn
public class UniFormPack extends BasePack {

    private static final List<Asset> ASSETS =
            List.of(new Asset(Asset.Role.CSS, "crispy-forms", "", "uni-form.css", null));

    private static final Pattern COLOUR = Pattern.compile("[a-z]+Action");

    /** Creates the pack. */
    public UniFormPack() {}

    @Override
    public String name() {
        return "uni_form";
    }

    @Override
    public List<Asset> assets() {
        return ASSETS;
    }

    @Override
    public void form(HtmlWriter out, FormPart part) {
        out.open("form", part.attributes())
                .css("uniForm")
                .css("inlineLabels", part.look().isHorizontal())
                .css("crispy-inline", part.look().isInline());
        out.write(part.hidden()).write(part.errors()).write(part.body()).close("form");
    }

    @Override
    public void errors(HtmlWriter out, ErrorsPart part) {
        out.open("div", part.attributes())
                .css("errorMsg crispy-errors")
                .open("p")
                .open("strong")
                .write(part.title())
                .close("strong")
                .close("p");
        errorList(out, part.items(), "");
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
                .css(classes.column());
        out.write(part.control())
                .write(part.errors())
                .write(part.help())
                .close("div")
                .close(tag);
    }

    @Override
    public FieldClasses fieldClasses(FieldPart part) {
        String state = part.invalid() ? " error" : part.valid() ? " valid" : "";
        return new FieldClasses(
                (part.look().isHorizontal() ? "ctrlHolder inlineLabel" : "ctrlHolder") + state,
                ("controls " + part.look().fieldClass()).strip());
    }

    @Override
    protected String labelClass(LabelPart label) {
        return ("label " + label.look().labelClass()).strip();
    }

    @Override
    protected String controlClass(ControlView control) {
        String classes = switch (control.widget()) {
            case SELECT -> "selectInput";
            case FILE -> "fileUpload";
            case RANGE -> "rangeInput";
            default -> "textInput";
        };
        return classes + size(control.size());
    }

    @Override
    protected void box(HtmlWriter out, ControlView control, Attributes input, Consumer<HtmlWriter> label) {
        out.open("label")
                .attr("for", input.get("id"))
                .css("choice")
                .css("inline", control.inline())
                .css("requiredField", control.required() && !control.isGroup());
        label.accept(out.open("input", input).write(" "));
        out.close("label");
    }

    @Override
    public void help(HtmlWriter out, HelpPart part) {
        String tag = part.inline() ? "span" : "div";
        out.open(tag).attr("id", part.id()).css("formHint").write(part.text()).close(tag);
    }

    @Override
    public void fieldErrors(HtmlWriter out, FieldErrorsPart part) {
        messages(out, part, part.title() == null ? "errorField" : "errorMsg");
    }

    @Override
    public void inputGroup(HtmlWriter out, InputGroupPart part) {
        out.open("div").css("inputGroup");
        addOn(out, part.before());
        addOn(out.write(part.control()), part.after());
        out.write(part.buttons()).close("div");
    }

    private static void addOn(HtmlWriter out, @Nullable CharSequence text) {
        if (text != null) {
            out.open("span").css("addOn").write(text).close("span");
        }
    }

    @Override
    public void row(HtmlWriter out, BlockPart part) {
        block(out, part, "formRow");
    }

    @Override
    public void column(HtmlWriter out, ColumnPart part) {
        out.open("div", part.attributes())
                .css("formColumn")
                .css("span" + part.width(), part.equalAmong() == 0 && part.width() > 0)
                .write(part.body())
                .close("div");
    }

    @Override
    public void button(HtmlWriter out, ButtonPart part) {
        String tag = part.link() ? "a" : "button";
        out.open(tag, part.attributes())
                .css("action")
                .css(part.variant().name().toLowerCase(Locale.ROOT) + "Action", !part.hasClass(COLOUR))
                .css(size(part.size()).strip());
        out.write(part.content()).close(tag);
    }

    @Override
    public void formActions(HtmlWriter out, BlockPart part) {
        buttonHolder(out, part);
    }

    @Override
    public void alert(HtmlWriter out, AlertPart part) {
        String kind = switch (part.variant()) {
            case SUCCESS -> "okMsg";
            case WARNING -> "warningMsg";
            case DANGER -> "errorMsg";
            default -> "infoMsg";
        };
        out.open("div", part.attributes()).css(kind);
        if (part.closeLabel() != null) {
            out.open("button")
                    .attr("type", "button")
                    .css("dismiss")
                    .flag("data-crispy-dismiss", true)
                    .attr("aria-label", part.closeLabel())
                    .write("\u00D7")
                    .close("button");
        }
        out.write(part.content()).close("div");
    }

    private static String size(ControlSize size) {
        return size == ControlSize.MEDIUM ? "" : size == ControlSize.SMALL ? " compact" : " roomy";
    }
}
