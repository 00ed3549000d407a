package io.crispyforms.render.resolve;

import io.crispyforms.html.Attributes;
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
import io.crispyforms.layout.Hidden;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Modal;
import io.crispyforms.layout.MultiField;
import io.crispyforms.layout.Purpose;
import io.crispyforms.layout.Row;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Tab;
import io.crispyforms.layout.TabHolder;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.render.page.MistakeHandler;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.tree.BlockNode;
import io.crispyforms.render.tree.HiddenNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.render.tree.WrittenNode;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.HiddenInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves the layout objects of one render, each by its own rule. Fields, grids, groups and panels have their own classes. */
public final class LayoutResolver {

    private final ComponentResolver components;
    private final MistakeHandler mistakes;
    private final FieldResolver fields;
    private final Reading reading;

    /** Resolves a layout object for reading, or gives null to have it resolved as in a form. */
    public interface Reading {
        @Nullable
        Node resolve(LayoutResolver layout, Element<?> element, LayoutContext context);
    }

    /**
     * Starts on one form.
     *
     * @param maxRows the most rows that the server binds
     */
    public LayoutResolver(
            ComponentResolver components,
            PlacedFields placed,
            DerivedLayouts layouts,
            int maxRows,
            MistakeHandler mistakes,
            WrittenNode.RowWriters rowWriters,
            Reading reading) {
        this.reading = reading;
        this.components = components;
        this.mistakes = mistakes;
        this.fields = new FieldResolver(
                this, placed, new FormsetResolver(this, placed, layouts, maxRows, rowWriters), layouts);
    }

    /** Whether a layout has nothing of its own that would need an element. */
    static boolean isBare(Container<?> layout) {
        return layout.settings().get(Setting.ATTRIBUTES).isEmpty()
                && layout.settings().find(Setting.TEMPLATE) == null;
    }

    /** A container whose fields were all dropped or hidden is not drawn. One that was empty to begin with is. */
    static boolean isClosedUp(Container<?> container, Node body) {
        return !body.visible() && !wasAlwaysEmpty(container);
    }

    static boolean wasAlwaysEmpty(Container<?> container) {
        return container.children().isEmpty() && !container.settings().get(Setting.FILLED);
    }

    static BlockNode block(PartType<BlockPart> type, Settings own, Node body, LayoutContext context) {
        return new BlockNode(
                type,
                own.get(Setting.TAG),
                context.attributes(own).merge(Closing.of(body, context)),
                context.look(Settings.NONE),
                own.find(Setting.TEMPLATE),
                body);
    }

    public ComponentResolver components() {
        return components;
    }

    /** Whether the helper has taken a field out of the layout. */
    public boolean isDropped(BoundField field, LayoutContext context) {
        return FieldResolver.isLeftOut(field, context);
    }

    FieldResolver fields() {
        return fields;
    }

    public Node all(List<LayoutObject> objects, LayoutContext context) {
        List<Node> nodes = new ArrayList<>(objects.size());
        for (LayoutObject object : objects) {
            nodes.add(one(object, context));
        }
        return Sequence.of(nodes);
    }

    public Node one(LayoutObject object, LayoutContext context) {
        return mistakes.guard(() -> element((Element<?>) object, context), Sequence.EMPTY);
    }

    private Node element(Element<?> element, LayoutContext context) {
        Settings own = element.settings();
        context.checkCode(own);
        Purpose purpose = context.inherited().get(Setting.PURPOSE);
        Node read = purpose == Purpose.READ ? reading.resolve(this, element, context) : null;
        if (read != null) {
            return read;
        } else if (element instanceof Container<?> container) {
            return purpose == Purpose.CARRY && container.fieldName() == null
                    ? all(container.children(), context)
                    : container(container, context);
        } else if (element instanceof Field || element instanceof Formset) {
            return fields.resolve(element, context);
        } else if (purpose == Purpose.CARRY && !(element instanceof Hidden)) {
            return Sequence.EMPTY;
        } else if (element instanceof Button button) {
            return components.button(button, context.row(), own.get(Setting.SIZE, context.inherited()));
        } else if (element instanceof Alert alert) {
            return components.alert(alert, context.row());
        }
        Attributes attributes = context.attributes(own);
        if (element instanceof Hidden) {
            HiddenInput input = new HiddenInput(
                    Objects.toString(attributes.get("name"), ""), Objects.toString(attributes.get("value"), ""));
            return new HiddenNode(List.of(input), attributes, null);
        }
        Node markup = components.markup(own, context.row());
        return attributes.isEmpty() && own.find(Setting.TEMPLATE) == null
                ? markup
                : block(PartType.DIV, own, markup, context);
    }

    private Node container(Container<?> container, LayoutContext context) {
        boolean grid = context.inherited().get(Setting.STYLE) != FormStyle.INLINE;
        if (grid && container instanceof Row row) {
            return new GridResolver(this).row(row, context);
        } else if (grid && container instanceof Column column && GridResolver.width(column) > 0) {
            return new GridResolver(this).column(column, context);
        } else if (container instanceof Fieldset || container instanceof MultiField) {
            return new GroupResolver(this).resolve(container, context);
        } else if (container instanceof TabHolder
                || container instanceof Accordion
                || container instanceof Modal
                || container instanceof Tab
                || container instanceof AccordionGroup) {
            return new PanelResolver(this).resolve(container, context);
        }
        Node body = all(container.children(), context);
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
        return block(type, container.settings(), body, context);
    }
}
