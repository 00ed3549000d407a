package io.crispyforms.pack.tailwind;

import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.Asset;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.BuiltIn;
import io.crispyforms.pack.ButtonPart;
import io.crispyforms.pack.ColumnPart;
import io.crispyforms.pack.DisplayPart;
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
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tailwind 4, with dark mode. Its stylesheet holds only its own classes, and no reset. It has no floating labels. */
@BuiltIn
public class TailwindPack extends NativePack {

    private static final List<Asset> ASSETS =
            List.of(new Asset(Asset.Role.CSS, "crispy-forms", "", "tailwind.css", null));
    private static final Pattern GRID_CLASS = Pattern.compile("(?:^|[\\s:])(?:w-|basis-|grow|flex-\\d|col-span-)");
    private static final Pattern COLOUR = Pattern.compile("bg-.+");

    /** Creates the pack. */
    public TailwindPack() {}

    @Override
    public String name() {
        return "tailwind";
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
    public String pageClass() {
        return classes("PAGE");
    }

    @Override
    protected String formClass() {
        return classes("FORM");
    }

    @Internal
    @Override
    protected String classesOf(Piece piece) {
        return classes(piece.name());
    }

    @Override
    protected String alertClass(Variant variant) {
        return join(
                classes("ALERT"),
                classes(
                        variant == Variant.DANGER || variant == Variant.WARNING || variant == Variant.SUCCESS
                                ? "ALERT_" + variant
                                : "ALERT_INFO"));
    }

    private static String classes(String piece) {
        return TailwindClasses.of(piece);
    }

    private static String join(String first, String second) {
        return second.isEmpty() ? first : first + " " + second;
    }

    /** With more classes in a horizontal form. */
    private static String in(Look look, String piece) {
        return look.isHorizontal() ? join(classes(piece), classes(piece + "_BESIDE")) : classes(piece);
    }

    @Override
    public FieldClasses fieldClasses(FieldPart part) {
        return new FieldClasses(
                in(part.look(), "FIELD"),
                join("controls " + in(part.look(), "COLUMN"), part.look().fieldClass()));
    }

    @Override
    protected String labelClass(LabelPart label) {
        return join(
                in(label.look(), label.target() == null ? "LEGEND" : "LABEL"),
                label.look().labelClass());
    }

    @Override
    protected String controlClass(ControlView control) {
        return switch (control.widget()) {
            case FILE, RANGE, COLOR -> classes("CONTROL_" + control.widget());
            default ->
                classes("CONTROL") + " " + classes("CONTROL_" + control.size()) + " "
                        + classes(
                                control.invalid()
                                        ? "CONTROL_INVALID"
                                        : control.valid() ? "CONTROL_VALID" : "CONTROL_PLAIN");
        };
    }

    @Override
    protected void box(HtmlWriter out, ControlView control, Attributes input, Consumer<HtmlWriter> label) {
        boolean toggle = control.toggle() && control.widget() != Widget.RADIO;
        out.open("div")
                .css(classes(control.inline() && control.isGroup() ? "BOX_INLINE" : "BOX"))
                .open("input", input)
                .css(classes(toggle ? "BOX_SWITCH" : "BOX_INPUT"))
                .attr("role", toggle ? "switch" : null);
        label.accept(out.open("label")
                .attr("for", input.get("id"))
                .css("requiredField", control.required() && !control.isGroup()));
        out.close("label").close("div");
    }

    @Override
    public void help(HtmlWriter out, HelpPart part) {
        String tag = part.inline() ? "span" : "div";
        out.open(tag)
                .attr("id", part.id())
                .css(classes("HELP"))
                .write(part.text())
                .close(tag);
    }

    @Override
    public void fieldErrors(HtmlWriter out, FieldErrorsPart part) {
        messages(out, part, part.title() == null ? classes("ERRORS") : alertClass(Variant.DANGER));
    }

    @Override
    public void inputGroup(HtmlWriter out, InputGroupPart part) {
        addOn(
                        addOn(out.open("div").css("crispy-attached").css(classes("GROUP")), part.before())
                                .write(part.control()),
                        part.after())
                .write(part.buttons())
                .close("div");
    }

    private static HtmlWriter addOn(HtmlWriter out, @Nullable CharSequence text) {
        return text == null
                ? out
                : out.open("span").css(classes("ADD_ON")).write(text).close("span");
    }

    @Override
    public void row(HtmlWriter out, BlockPart part) {
        block(out, part, classes("ROW"));
    }

    @Override
    public void column(HtmlWriter out, ColumnPart part) {
        out.open("div", part.attributes())
                .css(classes("CELL") + " md:grow-" + part.width(), part.width() > 0)
                .write(part.body())
                .close("div");
    }

    @Override
    public void button(HtmlWriter out, ButtonPart part) {
        String tag = part.link() ? "a" : "button";
        out.open(tag, part.attributes())
                .css(classes("BUTTON"))
                .css(classes("BUTTON_" + part.size()))
                .css(classes("BUTTON_" + (part.hasClass(COLOUR) ? "OWN_COLOUR" : part.variant())))
                .write(part.content())
                .close(tag);
    }

    @Override
    public void formActions(HtmlWriter out, BlockPart part) {
        boolean beside = part.look().isHorizontal();
        out.open("div", part.attributes())
                .css("crispy-actions")
                .css(classes("ACTIONS"))
                .css(classes("FIELD_BESIDE"), beside)
                .open("div")
                .css("crispy-buttons")
                .css(classes("COLUMN_BESIDE"), beside)
                .write(part.body())
                .close("div")
                .close("div");
    }

    @Override
    public void nav(HtmlWriter out, NavPart part) {
        links(
                out,
                part,
                join(classes("FORM"), classes(part.pills() ? "PILLS" : "TABS")),
                link -> "",
                link -> classes(part.pills() ? "PILL" : "TAB"));
    }

    @Override
    public void pagination(HtmlWriter out, NavPart part) {
        links(out, part, join(classes("FORM"), classes("PILLS")), link -> "", link -> classes("PILL"));
    }

    @Override
    public void display(HtmlWriter out, DisplayPart part) {
        super.display(out.open("div").css(classes("FORM")), part);
        out.close("div");
    }
}
