package io.crispyforms.pack;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.OptionView;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Plain, semantic markup for the parts that frameworks have in common, and a plain equivalent for those that a
 * framework may lack: tabs are fieldsets, and what folds is a {@code details}. Its few classes are in {@code crispy.css}.
 */
public abstract class BasePack implements TemplatePack {

    private static final SafeHtml ASTERISK = new HtmlWriter()
            .open("span")
            .css("asteriskField")
            .attr("aria-hidden", "true")
            .write("*")
            .close("span")
            .take();

    /** For subclasses. */
    protected BasePack() {}

    /** The classes of an {@code input}, {@code select} or {@code textarea}. */
    protected abstract String controlClass(ControlView control);

    /** Writes one checkbox or radio button with its label, whose content the last argument writes. */
    protected abstract void box(HtmlWriter out, ControlView control, Attributes input, Consumer<HtmlWriter> label);

    /** The classes of a field's label or legend. */
    protected abstract String labelClass(LabelPart label);

    /** The classes of a formset's table. */
    protected String tableClass() {
        return "";
    }

    /** The classes that hide an element from sight, but not from screen readers. */
    protected String visuallyHidden() {
        return "crispy-visually-hidden";
    }

    @Override
    public void label(HtmlWriter out, LabelPart part) {
        String tag = part.target() == null ? "legend" : "label";
        out.open(tag, part.attributes()).attr("for", part.target());
        out.css(part.shown() ? labelClass(part) : visuallyHidden())
                .css("requiredField", part.required())
                .write(part.text());
        asterisk(out, part.required());
        out.close(tag);
    }

    /** Marks a required field for the eye. Screen readers learn it from the control. */
    protected final void asterisk(HtmlWriter out, boolean required) {
        if (required) {
            out.write(ASTERISK);
        }
    }

    @Override
    public void control(HtmlWriter out, ControlView control) {
        switch (control.widget()) {
            case CHECKBOX ->
                box(out, control, control.attributes(), label -> {
                    label.open("span")
                            .css(visuallyHidden(), !control.labelShown())
                            .write(control.label());
                    asterisk(label, control.required());
                    label.close("span");
                });
            case RADIO, CHECKBOXES ->
                options(
                        out,
                        control,
                        "fieldset",
                        option -> box(out, control, option.attributes(), label -> label.write(option.label())));
            case SELECT -> {
                out.open("select", control.attributes()).css(controlClass(control));
                options(
                        out,
                        control,
                        "optgroup",
                        option -> out.open("option", option.attributes())
                                .attr("value", option.value())
                                .flag("selected", option.selected())
                                .flag("disabled", option.disabled())
                                .write(option.label())
                                .close("option"));
                out.close("select");
            }
            // A parser drops the first line end of a textarea.
            case TEXTAREA ->
                out.open("textarea", control.attributes())
                        .css(controlClass(control))
                        .write(
                                control.value().startsWith("\n")
                                                || control.value().startsWith("\r")
                                        ? "\n"
                                        : null)
                        .write(control.value())
                        .close("textarea");
            default -> out.open("input", control.attributes()).css(controlClass(control));
        }
    }

    private static void options(HtmlWriter out, ControlView control, String groupTag, Consumer<OptionView> writer) {
        String group = null;
        for (OptionView option : control.options()) {
            if (!Objects.equals(group, option.group())) {
                if (group != null) {
                    out.close(groupTag);
                }
                group = option.group();
                if (group != null && control.isGroup()) {
                    out.open(groupTag)
                            .css("crispy-option-group")
                            .open("legend")
                            .write(group)
                            .close("legend");
                } else if (group != null) {
                    out.open(groupTag).attr("label", group);
                }
            }
            writer.accept(option);
        }
        if (group != null) {
            out.close(groupTag);
        }
    }

    /** Writes an error summary's list. */
    protected final void errorList(HtmlWriter out, List<Link> items, String linkClass) {
        out.open("ul");
        for (Link item : items) {
            out.open("li");
            if (item.href() == null) {
                out.write(item.text());
            } else {
                out.open("a")
                        .attr("href", item.href())
                        .css(linkClass)
                        .write(item.text())
                        .close("a");
            }
            out.close("li");
        }
        out.close("ul");
    }

    /** Writes a field's errors with the given classes. */
    protected final void messages(HtmlWriter out, FieldErrorsPart part, String classes) {
        String tag = part.inline() ? "span" : "div";
        out.open(tag).attr("id", part.id()).css(classes).css("crispy-run-on", part.inline());
        if (part.title() != null) {
            out.open("strong").write(part.title()).close("strong").write(" ");
        }
        part.messages()
                .forEach(message -> out.open(tag).write(message).close(tag).write(part.inline() ? " " : null));
        out.close(tag);
    }

    /** Writes a container with the given classes. */
    protected final void block(HtmlWriter out, BlockPart part, String classes) {
        out.open(part.tag(), part.attributes()).css(classes).write(part.body()).close(part.tag());
    }

    @Override
    public void div(HtmlWriter out, BlockPart part) {
        block(out, part, "");
    }

    @Override
    public void multiField(HtmlWriter out, BlockPart part) {
        block(out, part, "crispy-multi-field");
    }

    @Override
    public void range(HtmlWriter out, BlockPart part) {
        block(out, part, "crispy-multi-field crispy-range");
    }

    @Override
    public void buttonHolder(HtmlWriter out, BlockPart part) {
        block(out, part, "buttonHolder crispy-buttons");
    }

    @Override
    public void fieldset(HtmlWriter out, FieldsetPart part) {
        out.open("fieldset", part.attributes()).css("crispy-fieldset");
        if (!part.legend().isEmpty()) {
            out.open("legend").write(part.legend()).close("legend");
        }
        out.write(part.errors()).write(part.help()).write(part.body()).close("fieldset");
    }

    @Override
    public void tabHolder(HtmlWriter out, TabHolderPart part) {
        out.open("div", part.attributes()).write(part.body()).close("div");
    }

    @Override
    public void tab(HtmlWriter out, PanelPart part) {
        fieldset(out, new FieldsetPart(part.attributes(), part.title(), SafeHtml.EMPTY, SafeHtml.EMPTY, part.body()));
    }

    @Override
    public void accordion(HtmlWriter out, BlockPart part) {
        block(out, part, "crispy-accordion");
    }

    @Override
    public void accordionGroup(HtmlWriter out, PanelPart part) {
        out.open("details", part.attributes()).css("crispy-details").flag("open", part.open() || part.invalid());
        out.open("summary")
                .css(part.titleClass())
                .write(part.title())
                .close("summary")
                .write(part.body())
                .close("details");
    }

    @Override
    public void modal(HtmlWriter out, PanelPart part) {
        accordionGroup(out, part);
    }

    @Override
    public void formset(HtmlWriter out, FormsetPart part) {
        out.open("fieldset", part.attributes()).css("crispy-fieldset crispy-formset");
        out.open("legend")
                .css(visuallyHidden(), !part.legendShown())
                .css("requiredField", part.required())
                .write(part.legend());
        asterisk(out, part.required());
        out.close("legend").write(part.errors()).write(part.help());
        if (part.table()) {
            out.open("table")
                    .css("crispy-table")
                    .css(tableClass())
                    .open("thead")
                    .open("tr");
            for (LabelPart column : part.columns()) {
                out.open("th")
                        .attr("scope", "col")
                        .open("span")
                        .css(visuallyHidden(), !column.shown())
                        .write(column.text());
                asterisk(out, column.required());
                out.close("span").close("th");
            }
            out.close("tr")
                    .close("thead")
                    .open("tbody")
                    .flag("data-crispy-rows", true)
                    .write(part.rows())
                    .close("tbody")
                    .close("table");
        } else {
            out.open("div").flag("data-crispy-rows", true).write(part.rows()).close("div");
        }
        out.write(part.footer()).close("fieldset");
    }

    @Override
    public void formsetRow(HtmlWriter out, FormsetRowPart part) {
        String tag = part.table() ? "tr" : part.title() == null ? "div" : "fieldset";
        String cell = part.table() ? "td" : "div";
        out.open(tag, part.attributes())
                .css(part.table() ? null : part.title() == null ? "crispy-value-row" : "crispy-row");
        if (!part.table() && part.title() != null) {
            out.open("legend").write(part.title()).close("legend");
        }
        for (int i = 0; i < part.cells().size(); i++) {
            out.open(cell)
                    .write(i == 0 ? part.errors() : null)
                    .write(part.cells().get(i))
                    .close(cell);
        }
        if (!part.actions().isEmpty()) {
            out.open(cell).css("crispy-row-actions").write(part.actions()).close(cell);
        }
        out.close(tag);
    }

    @Override
    public void nav(HtmlWriter out, NavPart part) {
        links(out, part, "crispy-nav", link -> "", link -> "");
    }

    @Override
    public void pagination(HtmlWriter out, NavPart part) {
        nav(out, part);
    }

    /** Writes a list of links as navigation, with classes for the list, for each item and for each link. */
    protected final void links(
            HtmlWriter out,
            NavPart part,
            String listClass,
            Function<Link, String> itemClass,
            Function<Link, String> linkClass) {
        out.open("nav")
                .attr("aria-label", part.label())
                .open("ul", part.attributes())
                .css(listClass);
        for (Link link : part.links()) {
            String tag = link.href() == null ? "span" : "a";
            out.open("li")
                    .css(itemClass.apply(link))
                    .open(tag)
                    .css(linkClass.apply(link))
                    .attr("href", link.href());
            if (link.href() == null && !link.current() && link.label() != null) {
                out.attr("role", "link").attr("aria-disabled", "true");
            }
            out.attr("aria-label", link.href() == null && link.current() ? null : link.label())
                    .attr("aria-current", link.current() ? "page" : null);
            out.write(link.text()).close(tag).close("li");
        }
        out.close("ul").close("nav");
    }

    @Override
    public void icon(HtmlWriter out, IconPart part) {
        out.open("span", part.attributes()).css("bi bi-" + part.name()).close("span");
    }
}
