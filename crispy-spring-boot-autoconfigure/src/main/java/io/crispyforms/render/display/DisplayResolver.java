package io.crispyforms.render.display;

import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.layout.ButtonHolder;
import io.crispyforms.layout.Column;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.Div;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.FormActions;
import io.crispyforms.layout.Fragment;
import io.crispyforms.layout.Html;
import io.crispyforms.layout.Layout;
import io.crispyforms.layout.RemainingFields;
import io.crispyforms.layout.Row;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.FilesPart;
import io.crispyforms.render.page.Urls;
import io.crispyforms.render.resolve.DerivedLayouts;
import io.crispyforms.render.resolve.FileList;
import io.crispyforms.render.resolve.LayoutContext;
import io.crispyforms.render.resolve.LayoutResolver;
import io.crispyforms.render.tree.DisplayNode;
import io.crispyforms.render.tree.MarkupNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.PasswordField;
import io.crispyforms.schema.RangeField;
import io.crispyforms.schema.UnsupportedField;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.Caption;
import io.crispyforms.view.Reactions;
import io.crispyforms.view.display.ReadableText;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves fields to their values, and all that has a title to a section. Rows, columns and divs stay as the form has them. */
public record DisplayResolver(LayoutResolver layout, DerivedLayouts layouts) {

    private static final Pattern CONTROL = Pattern.compile("(?i)<(?:input|select|textarea|button)\\b");
    private static final int LOWEST_HEADING = 6;

    /** Null for an object that is resolved as it is in a form. */
    public @Nullable Node resolve(Element<?> element, LayoutContext context) {
        Settings own = element.settings();
        String name = element.fieldName();
        BoundField field = name == null ? null : context.find(name);
        if (own.get(Setting.HIDDEN) || (field != null && (!isShown(field) || layout.isDropped(field, context)))) {
            return Sequence.EMPTY;
        } else if (element instanceof Row
                || element instanceof Column
                || element instanceof Div
                || element instanceof Layout
                || element instanceof RemainingFields) {
            return null;
        } else if (element instanceof Container<?> container) {
            return section(container, field, context);
        } else if (field != null) {
            return field(field, own, context);
        }
        MarkupNode markup = element instanceof Html || element instanceof Fragment
                ? layout.components().markup(own, context.row())
                : null;
        return markup == null || CONTROL.matcher(markup.html()).find() ? Sequence.EMPTY : markup;
    }

    private static boolean isShown(BoundField field) {
        FieldSchema schema = Objects.requireNonNullElse(field.schema().element(), field.schema());
        // A list or a map entry with such a name is no password field in the form, but is as secret.
        boolean named = schema.valueType() == String.class
                && NameHumanizer.split(field.path().last().text()).stream()
                        .anyMatch(word -> word.matches("passwords?"));
        return !named
                && !field.state().absent()
                && !field.state().hidden()
                && !(schema instanceof PasswordField)
                && Reactions.isShown(field);
    }

    private Node section(Container<?> container, @Nullable BoundField object, LayoutContext context) {
        Caption caption = object == null ? null : caption(object, container.settings(), context);
        CharSequence title = caption != null
                ? caption.label()
                : context.settings(container.settings()).text(Setting.LABEL, null);
        if (container instanceof FormActions || container instanceof ButtonHolder) {
            return Sequence.EMPTY;
        } else if (title == null || title.isEmpty()) {
            return layout.all(container.children(), context);
        }
        return section(title, caption, layout.all(container.children(), deeper(context)), context);
    }

    private Node section(CharSequence title, @Nullable Caption caption, Node body, LayoutContext context) {
        return !body.visible() && (caption == null || caption.errors().isEmpty())
                ? Sequence.EMPTY
                : new DisplayNode.Section(
                        Attributes.NONE, title, level(context), caption, mendLink(caption, context), body);
    }

    public static int level(LayoutContext context) {
        return Math.min(LOWEST_HEADING, context.inherited().get(Setting.HEADING_LEVEL));
    }

    public static LayoutContext deeper(LayoutContext context) {
        return context.with(Setting.HEADING_LEVEL, level(context) + 1);
    }

    private Node field(BoundField field, Settings own, LayoutContext context) {
        Caption caption = caption(field, own, context);
        FieldSchema schema = field.schema();
        if (schema instanceof UnsupportedField unsupported) {
            throw unsupported.mistake();
        } else if (schema instanceof MapField) {
            List<Node> entries = field.entries().values().stream()
                    .filter(DisplayResolver::isShown)
                    .map(entry -> field(entry, Settings.NONE, deeper(context)))
                    .toList();
            return entries.isEmpty()
                    ? value(field, caption, null, own, context)
                    : section(caption.label(), caption, Sequence.of(entries), context);
        } else if (ObjectSchema.asFieldset(schema) != null) {
            return section(
                    caption.label(),
                    caption,
                    layout.all(
                            layouts.rowLayout(schema).children(),
                            deeper(context).inObject(field.object())),
                    context);
        } else if (schema instanceof ListField list) {
            DisplayRows rows = new DisplayRows(this, field, own, context);
            return list.rowObject() != null
                    ? value(field, caption, rows.table(caption), own, context)
                    : rows.values(caption);
        } else if (schema instanceof RangeField) {
            return range(field, caption, own, context);
        }
        FilesPart files = FileField.holdsFormFiles(schema)
                ? FileList.of(field, null, layout.components().page())
                : null;
        Node content = FileField.holdsFormFiles(schema)
                ? (files == null ? null : new DisplayNode.Files(files))
                : texts(ReadableText.of(field), own, context);
        return value(field, caption, content, own, context);
    }

    private Node range(BoundField range, Caption caption, Settings own, LayoutContext context) {
        List<BoundField> ends = Stream.of("low", "high")
                .map(end -> Objects.requireNonNull(range.object().find(end)))
                .toList();
        String low = String.join("", ReadableText.of(ends.get(0)));
        String high = String.join("", ReadableText.of(ends.get(1)));
        BoundForm form = range.form();
        String text = high.isEmpty()
                ? form.message("crispy.range.low") + ": " + low
                : low.isEmpty() ? form.message("crispy.range.high") + ": " + high : low + " – " + high;
        return value(
                range,
                withErrorsOf(ends, caption),
                texts(low.isEmpty() && high.isEmpty() ? List.of() : List.of(text), own, context),
                own,
                context);
    }

    /** Several texts are a list. Null if there is none. */
    static @Nullable Node texts(List<String> texts, Settings own, LayoutContext context) {
        if (texts.isEmpty()) {
            return null;
        }
        CharSequence before = context.settings(own).text(Setting.PREPENDED, null);
        CharSequence after = context.settings(own).text(Setting.APPENDED, null);
        boolean several = texts.size() > 1;
        HtmlWriter out = several ? new HtmlWriter().open("ul") : new HtmlWriter();
        for (String text : texts) {
            (several ? out.open("li") : out)
                    .write(before)
                    .write(before == null ? null : " ")
                    .open("bdi");
            List<String> lines = text.lines().toList();
            IntStream.range(0, lines.size()).forEach(i -> (i == 0 ? out : out.open("br")).write(lines.get(i)));
            out.close("bdi").write(after == null ? null : " ").write(after);
            if (several) {
                out.close("li");
            }
        }
        return new MarkupNode((several ? out.close("ul") : out).take());
    }

    DisplayNode.Value value(
            BoundField field, Caption caption, @Nullable Node content, Settings own, LayoutContext context) {
        Node shown = content != null
                ? content
                : new MarkupNode(SafeHtml.of(field.form().message("crispy.display.empty")));
        Object column =
                field.schema().isProperty() ? field.schema() : field.path().last();
        return new DisplayNode.Value(
                Attributes.NONE.addClass(own.get(Setting.WRAPPER_CLASS)),
                column,
                caption,
                shown,
                content == null,
                mendLink(caption, context));
    }

    /** Its id is that of the control in the form. The display itself has no ids, so it can stand beside that form. */
    static Caption caption(BoundField field, Settings own, LayoutContext context) {
        Caption full = context.caption(field, context.attributes(own), own);
        return new Caption(full.path(), full.id(), full.label(), true, null, full.errors(), false, Attributes.NONE);
    }

    /** For a value that stands for several controls. It leads to the first of them that has an error. */
    static Caption withErrorsOf(List<BoundField> parts, Caption whole) {
        List<BoundField> faulty = parts.stream()
                .filter(part -> !part.form().errors().at(part.path()).isEmpty())
                .toList();
        List<String> errors = Stream.concat(
                        whole.errors().stream(),
                        faulty.stream().flatMap(part -> part.form().errors().at(part.path()).stream()))
                .distinct()
                .toList();
        return faulty.isEmpty()
                ? whole
                : new Caption(
                        faulty.get(0).path(),
                        faulty.get(0).id(),
                        whole.label(),
                        true,
                        null,
                        errors,
                        false,
                        Attributes.NONE);
    }

    private Node mendLink(@Nullable Caption caption, LayoutContext context) {
        if (caption == null || caption.errors().isEmpty()) {
            return Sequence.EMPTY;
        }
        return new MarkupNode(new HtmlWriter()
                .open("a")
                .css("crispy-change")
                .attr("href", mendUrl(caption, context))
                .write(changeLabel(caption.label(), context.object().form()))
                .close("a")
                .take());
    }

    /** "Change", and for a screen reader what. */
    public static SafeHtml changeLabel(CharSequence what, BoundForm form) {
        return new HtmlWriter()
                .write(form.message("crispy.change"))
                .open("span")
                .css("crispy-visually-hidden")
                .write(": ")
                .write(SafeHtml.words(what))
                .close("span")
                .take();
    }

    /** The field's control in the page that has the form, and in its step. */
    public static String mendUrl(Caption caption, LayoutContext context) {
        String page = context.inherited().find(Setting.EDIT_URL);
        boolean steps = page != null && context.object().form().schema().hasSteps();
        return Objects.toString(page, "")
                + (page != null && steps
                        ? (page.contains("?") ? "&" : "?") + StepRequest.GO + "="
                                + Urls.encode(caption.path().text())
                        : "")
                + "#" + caption.id();
    }
}
