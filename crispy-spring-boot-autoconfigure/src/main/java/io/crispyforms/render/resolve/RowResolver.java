package io.crispyforms.render.resolve;

import io.crispyforms.binding.RowOrigin;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Div;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.Field;
import io.crispyforms.layout.FormsetRow;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Modal;
import io.crispyforms.layout.MultiField;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.render.tree.FormsetNode;
import io.crispyforms.render.tree.HiddenNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.RowNode;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.Caption;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.Reactions;
import io.crispyforms.view.RowView;
import io.crispyforms.view.control.KeepMarker;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Resolves the rows of one formset. A table's columns are known only when every row's layout has been seen. */
final class RowResolver {

    private final LayoutResolver layout;
    private final DerivedLayouts layouts;
    private final BoundField list;
    private final @Nullable ObjectSchema object;
    private final Settings own;
    private final LayoutContext context;
    private final LayoutContext inRows;
    private final boolean table;
    private final boolean canRemove;
    private final Node buttons;
    private final Map<Object, LabelPart> columns = new LinkedHashMap<>();
    private final IdentityHashMap<LayoutObject, List<LayoutObject>> expanded = new IdentityHashMap<>();

    RowResolver(
            LayoutResolver layout,
            DerivedLayouts layouts,
            BoundField list,
            ListField schema,
            Settings own,
            LayoutContext context,
            boolean editable) {
        this.layout = layout;
        this.layouts = layouts;
        this.list = list;
        this.object = schema.rowObject();
        this.own = own;
        this.context = context;
        this.table = object != null && own.get(Setting.TABLE);
        this.canRemove = editable && own.get(Setting.CAN_REMOVE);
        this.inRows = table || object == null ? context.compact(false) : labelled(context);
        boolean ordered =
                !Set.class.isAssignableFrom(schema.type()) && !list.form().isInUrl();
        boolean canReorder = editable && Objects.requireNonNullElse(own.find(Setting.CAN_REORDER), ordered);
        this.buttons = layout.all(buttons(canReorder, canRemove), context.with(Setting.SIZE, ControlSize.SMALL));
    }

    /** A table's heading stands for the label of one field, but not for those of several in one cell. */
    private static LayoutContext labelled(LayoutContext cell) {
        return cell.with(Setting.SHOW_LABELS, cell.style().helper().get(Setting.SHOW_LABELS));
    }

    boolean isTable() {
        return table;
    }

    Node buttons() {
        return buttons;
    }

    Map<Object, LabelPart> columns() {
        Map<Object, LabelPart> all = new LinkedHashMap<>(columns);
        if (table && buttons.visible()) {
            all.put(FormsetNode.ACTIONS, heading(list.form().message("crispy.formset.actions"), false, false));
        }
        return all;
    }

    RowNode resolve(BoundField row, RowView view) {
        BoundForm form = list.form();
        LayoutContext inside = inRows.inRow(object != null ? row.object() : context.object(), view);
        List<Node> hidden = new ArrayList<>(2);
        hidden.add(HiddenNode.of(KeepMarker.of(row)));
        // It lets crispy.js hand a chosen file or a password on to the row that the answer shows in its place.
        RowOrigin origin = context.inherited().get(Setting.ASYNC) && !row.isBlank() ? row.origin() : null;
        Attributes attributes = Attributes.builder()
                .set("data-crispy-row", Objects.requireNonNullElse(view.token(), String.valueOf(view.index())))
                .flag(
                        "data-crispy-kept",
                        canRemove && !row.isBlank() && row.state().readOnly())
                .set("data-crispy-posted", origin == null ? null : String.valueOf(origin.posted()))
                .build();
        if (object == null) {
            Settings label = Settings.NONE.with(
                    Setting.LABEL, numbered("crispy.formset.value", form.label(list.schema()), view));
            Node control = layout.fields().resolve(row, label, inside);
            return new RowNode(
                    attributes, null, null, false, Sequence.of(hidden), Map.of(RowNode.WHOLE, control), removeBox(row));
        }
        // The summary already says which row it is, so the row needs no label there.
        Caption caption =
                new Caption(row.path(), row.id(), "", false, null, form.errors().at(row.path()), false, live(row));
        Map<Object, Node> cells;
        if (table) {
            cells = new LinkedHashMap<>();
            fillCells(rowLayout(object, view), inside, cells, hidden);
        } else {
            cells = Map.of(RowNode.WHOLE, layout.all(rowLayout(object, view), inside));
        }
        CharSequence title = table ? null : inside.settings(own).text(Setting.ROW_TITLE, null);
        return new RowNode(
                attributes.merge(GroupResolver.target(caption)).merge(caption.reactions()),
                title != null || table ? title : numbered("crispy.row", null, view),
                caption,
                context.inherited().get(Setting.ERRORS_INLINE),
                Sequence.of(hidden),
                cells,
                removeBox(row));
    }

    /** A row has errors of its own, but no state that could change. */
    private Attributes live(BoundField row) {
        return Reactions.of(row, context.inherited()).flag("data-crispy-state", false);
    }

    /** A row that lacks its key, or another hidden field, would come back as a different row. */
    private List<LayoutObject> rowLayout(ObjectSchema row, RowView view) {
        Function<FormsetRow, ? extends LayoutObject> chooser = own.find(Setting.ROW_CHOOSER);
        LayoutObject chosen = chooser != null ? chooser.apply(view) : own.find(Setting.ROW_LAYOUT);
        if (chosen == null) {
            return layouts.rowLayout(Objects.requireNonNull(list.schema().element()))
                    .children();
        }
        return expanded.computeIfAbsent(chosen, key -> {
            LayoutExpander expander = new LayoutExpander(row);
            List<LayoutObject> all =
                    new ArrayList<>(expander.expand(Layouts.layout(chosen)).children());
            for (LayoutObject missing :
                    expander.unmentioned(field -> field.isAlwaysCarried() || field.widget() == Widget.HIDDEN)) {
                all.add(missing instanceof Field field ? field.hidden() : missing);
            }
            return all;
        });
    }

    /** Every field gets a cell, whatever rows and fieldsets the layout puts it in. A div is one cell. */
    private void fillCells(
            List<LayoutObject> objects, LayoutContext inside, Map<Object, Node> cells, List<Node> hidden) {
        for (LayoutObject each : objects) {
            Element<?> element = (Element<?>) each;
            String name = element.fieldName();
            if (element instanceof Container<?> container
                    && !(element instanceof Div || element instanceof MultiField || element instanceof Modal)) {
                if (name != null) {
                    hidden.add(HiddenNode.of(KeepMarker.of(inside.find(name))));
                }
                fillCells(container.children(), inside.inside(container.settings()), cells, hidden);
                continue;
            }
            Node node =
                    layout.one(element, element instanceof Div || element instanceof Modal ? labelled(inside) : inside);
            if (!node.visible()) {
                hidden.add(node);
                continue;
            }
            Object column = name != null ? name : cells.size();
            cells.put(column, node);
            columns.computeIfAbsent(column, key -> heading(element, inside));
        }
    }

    private LabelPart heading(Element<?> element, LayoutContext inside) {
        String name = element.fieldName();
        boolean labelled = name != null || element instanceof MultiField;
        CharSequence label = labelled ? inside.settings(element.settings()).text(Setting.LABEL, null) : null;
        if (name == null) {
            return heading(label != null ? label : list.form().message("crispy.formset.details"), false, label != null);
        }
        BoundField field = inside.constrained(inside.find(name), element.settings());
        return heading(
                label != null ? label : list.form().label(field.schema()),
                field.state().required(),
                true);
    }

    private LabelPart heading(CharSequence text, boolean required, boolean shown) {
        return new LabelPart(Attributes.NONE, null, text, required, shown, false, context.look(Settings.NONE));
    }

    /** A message whose argument 0 is the row's number, kept right by {@code crispy.js}. */
    private SafeHtml numbered(String key, @Nullable String label, RowView view) {
        String slot = "\uE000";
        String message = SafeHtml.of(list.form().message(key, slot, Objects.toString(label, "")))
                .toString();
        return SafeHtml.trusted(message.replace(slot, view.position(true).live()));
    }

    /** Without JavaScript a row has a box to tick, which a blank row does not need. */
    private @Nullable ControlView removeBox(BoundField row) {
        if (!canRemove || row.isBlank() || row.state().readOnly()) {
            return null;
        }
        String id = row.id() + "-remove";
        String name = Marker.REMOVE.of(row.name());
        Attributes input = Attributes.builder()
                .set("type", "checkbox")
                .set("id", id)
                .set("name", name)
                .set("value", Marker.ON)
                .build();
        return new ControlView(
                id,
                name,
                Widget.CHECKBOX,
                input,
                "",
                List.of(),
                list.form().message("crispy.formset.remove"),
                true,
                false,
                false,
                false,
                ControlSize.MEDIUM,
                false,
                false);
    }

    private static List<LayoutObject> buttons(boolean reorder, boolean remove) {
        List<LayoutObject> all = new ArrayList<>();
        if (reorder) {
            all.add(Layouts.strictButton("\u2191")
                    .attr("aria-label", Layouts.message("crispy.formset.up"))
                    .flag("data-crispy-up", true));
            all.add(Layouts.strictButton("\u2193")
                    .attr("aria-label", Layouts.message("crispy.formset.down"))
                    .flag("data-crispy-down", true));
        }
        if (remove) {
            all.add(Layouts.strictButton(Layouts.message("crispy.formset.remove"))
                    .flag("data-crispy-remove", true));
        }
        return all;
    }
}
