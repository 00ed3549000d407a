package io.crispyforms.render;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.Interpolation;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Accordion;
import io.crispyforms.layout.AccordionGroup;
import io.crispyforms.layout.Alert;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.ButtonHolder;
import io.crispyforms.layout.Column;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.Div;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.Field;
import io.crispyforms.layout.Fieldset;
import io.crispyforms.layout.FormActions;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Formset;
import io.crispyforms.layout.Fragment;
import io.crispyforms.layout.Hidden;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Modal;
import io.crispyforms.layout.MultiField;
import io.crispyforms.layout.RemainingFields;
import io.crispyforms.layout.Row;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Tab;
import io.crispyforms.layout.TabHolder;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.ColumnPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Renders layout objects, each by its own rule. Fields, formsets and panels have renderers of their own. */
final class LayoutWalker {

    private static final int GRID = 12;

    private static final Pattern GRID_CLASS = Pattern.compile("(?:^| )col(?:-| |$)");

    private final FormRender render;

    LayoutWalker(FormRender render) {
        this.render = render;
    }

    /** Whether a layout has nothing of its own that would need an element. */
    static boolean isBare(Container<?> layout) {
        return layout.settings().get(Setting.ATTRIBUTES).isEmpty()
                && layout.settings().find(Setting.TEMPLATE) == null;
    }

    Piece all(List<LayoutObject> objects, Place place) {
        List<Piece> pieces = new ArrayList<>(objects.size());
        for (LayoutObject object : objects) {
            pieces.add(one(object, place));
        }
        return Piece.join(pieces);
    }

    Piece one(LayoutObject object, Place place) {
        return render.services.guarded(() -> element((Element<?>) object, place), Piece.NOTHING);
    }

    private Piece element(Element<?> element, Place place) {
        if (element instanceof Container<?> container) {
            return container(container, place);
        } else if (element instanceof Field || element instanceof Formset) {
            return new FieldRenderer(render).render(element, place);
        }
        Settings own = element.settings();
        Attributes attributes = attributes(element, place);
        if (element instanceof Hidden) {
            render.tally.controls++;
            return new Piece(
                    render.parts
                            .writer()
                            .open("input", attributes)
                            .attr("type", "hidden")
                            .take(),
                    false);
        } else if (element instanceof Button button) {
            render.tally.hasSubmit |= "submit".equals(attributes.get("type"));
            return Piece.visible(components().button(button, place.row(), own.get(Setting.SIZE, place.inherited())));
        } else if (element instanceof Alert alert) {
            return Piece.visible(components().alert(alert, place.row()));
        }
        SafeHtml markup = element instanceof Fragment
                ? render.services
                        .templates()
                        .get()
                        .render(
                                own.get(Setting.LABEL).toString(),
                                render.page,
                                place.row() == null ? Map.of() : Map.of("row", place.row()))
                : SafeHtml.of(render.texts.resolve(own.get(Setting.LABEL), place.row()));
        render.tally.hasSubmit |= markup.toString().contains("type=\"submit\"");
        render.tally.multipart |= Interpolation.hasFileInput(markup);
        boolean bare = attributes.isEmpty() && own.find(Setting.TEMPLATE) == null;
        return Piece.visible(bare ? markup : block(PartType.DIV, element, markup, place));
    }

    private Piece container(Container<?> container, Place place) {
        if (container instanceof Row row && place.inherited().get(Setting.STYLE) != FormStyle.INLINE) {
            return row(row, place);
        } else if (container instanceof Fieldset || container instanceof MultiField) {
            return new GroupRenderer(render).render(container, place);
        } else if (container instanceof TabHolder
                || container instanceof Accordion
                || container instanceof Modal
                || container instanceof Tab
                || container instanceof AccordionGroup) {
            return new PanelRenderer(render).render(container, place);
        }
        Piece body = all(container.children(), place);
        // An inline form has no grid, and a layout is no element unless it is given attributes.
        boolean bare =
                !(container instanceof Div || container instanceof FormActions || container instanceof ButtonHolder)
                        && isBare(container);
        if (bare || isClosedUp(container, body)) {
            return body;
        }
        PartType<BlockPart> type = container instanceof FormActions
                ? PartType.FORM_ACTIONS
                : container instanceof ButtonHolder ? PartType.BUTTON_HOLDER : PartType.DIV;
        return Piece.visible(block(type, container, body.html(), place));
    }

    /** A container whose fields were all dropped or hidden is not drawn. One that was empty to begin with is. */
    static boolean isClosedUp(Container<?> container, Piece body) {
        return !body.visible() && !container.children().isEmpty();
    }

    private Piece row(Row row, Place place) {
        List<Column> columns = new ArrayList<>();
        List<SafeHtml> bodies = new ArrayList<>();
        List<SafeHtml> hidden = new ArrayList<>();
        int freed = 0;
        for (LayoutObject child : flatten(row.children())) {
            Column column = child instanceof Column given ? given : Layouts.column(child);
            Piece body = all(column.children(), place);
            if (isClosedUp(column, body)) {
                hidden.add(body.html());
                freed += column.settings().get(Setting.WIDTH);
            } else {
                columns.add(column);
                bodies.add(body.html());
            }
        }
        if (columns.isEmpty() && !row.children().isEmpty()) {
            return new Piece(SafeHtml.join(hidden), false);
        }
        int[] given = columns.stream()
                .mapToInt(column -> column.settings().get(Setting.WIDTH))
                .toArray();
        int[] widths = widths(given, freed);
        List<SafeHtml> html = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Attributes attributes = attributes(columns.get(i), place);
            boolean ownGrid = given[i] == 0
                    && !attributes.isEmpty()
                    && GRID_CLASS
                            .matcher(attributes.toMap("").getOrDefault("class", ""))
                            .find();
            ColumnPart part = new ColumnPart(
                    attributes,
                    ownGrid ? 0 : widths[i],
                    IntStream.of(given).allMatch(width -> width == 0),
                    bodies.get(i));
            html.add(render.parts.write(
                    PartType.COLUMN, part, columns.get(i).settings().find(Setting.TEMPLATE)));
        }
        hidden.add(block(PartType.ROW, row, SafeHtml.join(html), place));
        return Piece.visible(SafeHtml.join(hidden));
    }

    /** Each of the remaining fields gets a column of its own. */
    private static List<LayoutObject> flatten(List<LayoutObject> children) {
        return children.stream()
                .flatMap(child ->
                        child instanceof RemainingFields remaining ? remaining.children().stream() : Stream.of(child))
                .toList();
    }

    /** Columns without a width share what is left. If there are none, the others share what dropped columns have freed. */
    private static int[] widths(int[] given, int freed) {
        int[] widths = given.clone();
        int[] open = IntStream.range(0, given.length).filter(i -> given[i] == 0).toArray();
        int[] sharers =
                open.length > 0 ? open : IntStream.range(0, given.length).toArray();
        int spare = open.length > 0
                ? Math.max(open.length, GRID - IntStream.of(given).sum())
                : freed;
        for (int i = 0; i < spare && sharers.length > 0; i++) {
            int column = sharers[i % sharers.length];
            widths[column] = Math.min(GRID, widths[column] + 1);
        }
        return widths;
    }

    SafeHtml block(PartType<BlockPart> type, Element<?> element, SafeHtml body, Place place) {
        Settings own = element.settings();
        return render.parts.write(
                type,
                new BlockPart(own.get(Setting.TAG), attributes(element, place), place.look(Settings.NONE), body),
                own.find(Setting.TEMPLATE));
    }

    Attributes attributes(Element<?> element, Place place) {
        return render.texts.attributes(element.settings(), place.row());
    }

    private Components components() {
        return new Components(render.page, render.parts, render.texts);
    }
}
