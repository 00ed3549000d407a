package io.crispyforms.render;

import io.crispyforms.html.Attributes;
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
import io.crispyforms.layout.Modal;
import io.crispyforms.layout.MultiField;
import io.crispyforms.layout.Row;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Tab;
import io.crispyforms.layout.TabHolder;
import io.crispyforms.pack.BlockPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Renders layout objects, each by its own rule. Fields, formsets and panels have renderers of their own. */
final class LayoutWalker {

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
        render.note(markup);
        boolean bare = attributes.isEmpty() && own.find(Setting.TEMPLATE) == null;
        return Piece.visible(bare ? markup : block(PartType.DIV, element, markup, place));
    }

    private Piece container(Container<?> container, Place place) {
        boolean grid = place.inherited().get(Setting.STYLE) != FormStyle.INLINE;
        if (grid && container instanceof Row row) {
            return new GridRenderer(render).row(row, place);
        } else if (grid && container instanceof Column column && GridRenderer.width(column) > 0) {
            return new GridRenderer(render).column(column, place);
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
        return !body.visible() && !wasAlwaysEmpty(container);
    }

    static boolean wasAlwaysEmpty(Container<?> container) {
        return container.children().isEmpty() && !container.settings().get(Setting.FILLED);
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
