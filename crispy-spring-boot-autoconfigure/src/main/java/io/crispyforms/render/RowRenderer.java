package io.crispyforms.render;

import io.crispyforms.binding.Marker;
import io.crispyforms.binding.RowOrigin;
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
import io.crispyforms.pack.FormsetRowPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.RowView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Renders the rows of one formset. Each is rendered first and written later, since a table's columns are known only
 * when every row's layout has been seen.
 */
final class RowRenderer {

    /** @param cells by column; a stacked row has one */
    record Row(
            Attributes attributes,
            @Nullable CharSequence title,
            SafeHtml errors,
            Map<Object, SafeHtml> cells,
            SafeHtml hidden,
            SafeHtml actions) {}

    private final FormRender render;
    private final BoundField list;
    private final Settings own;
    private final Place place;
    private final boolean objects;
    private final boolean table;
    private final boolean canRemove;
    private final boolean canReorder;
    private final Settings inRows;
    private final FieldRenderer fields;
    private final Map<Object, LabelPart> columns = new LinkedHashMap<>();
    private final IdentityHashMap<LayoutObject, List<LayoutObject>> expanded = new IdentityHashMap<>();
    private final SafeHtml buttons;

    RowRenderer(FormRender render, BoundField list, Settings own, Place place, boolean editable) {
        this.render = render;
        this.list = list;
        this.own = own;
        this.place = place;
        this.fields = new FieldRenderer(render);
        this.objects = list.schema().row().kind() == Kind.OBJECT;
        this.table = objects && own.get(Setting.TABLE);
        this.canRemove = editable && own.get(Setting.CAN_REMOVE);
        boolean ordered = !Set.class.isAssignableFrom(list.schema().type()) && !render.form.isInUrl();
        this.canReorder = editable && Objects.requireNonNullElse(own.find(Setting.CAN_REORDER), ordered);
        this.inRows = (table || !objects ? place.compact(false) : labelled(place)).inherited();
        this.buttons = buttons();
    }

    /** A table's heading stands for the label of one field, but not for those of several in one cell. */
    private Place labelled(Place cell) {
        return cell.with(Setting.SHOW_LABELS, render.settings.get(Setting.SHOW_LABELS));
    }

    boolean isTable() {
        return table;
    }

    List<LabelPart> columns() {
        List<LabelPart> all = new ArrayList<>(columns.values());
        if (table && !buttons.isEmpty()) {
            all.add(heading(render.form.message("crispy.formset.actions"), false, false));
        }
        return all;
    }

    Row render(BoundField row, RowView view) {
        return render.tally.row(() -> fill(row, view));
    }

    private Row fill(BoundField row, RowView view) {
        Place inside = new Place(
                objects ? row.object() : place.object(), inRows, view, place.depth() + 1, new AtomicInteger());
        Map<Object, SafeHtml> cells = new HashMap<>();
        List<SafeHtml> hidden = new ArrayList<>(2);
        hidden.add(new GroupRenderer(render).withKeepMarker(row, Piece.NOTHING).html());
        // It lets crispy.js hand a chosen file or a password on to the row that the answer shows in its place.
        RowOrigin origin = render.settings.get(Setting.ASYNC) && !row.isBlank() ? row.origin() : null;
        Attributes attributes = Attributes.builder()
                .set("data-crispy-row", Objects.requireNonNullElse(view.token(), String.valueOf(view.index())))
                .set("data-crispy-posted", origin == null ? null : String.valueOf(origin.posted()))
                .build();
        if (!objects) {
            Settings label = Settings.NONE.with(
                    Setting.LABEL, numbered("crispy.formset.value", render.form.label(list.schema()), view));
            cells.put(this, fields.render(row, label, inside).html());
            return new Row(attributes, null, SafeHtml.EMPTY, cells, SafeHtml.join(hidden), actions(row));
        }
        // The summary already says which row it is, so the row needs no label there.
        boolean shown = !inRows.get(Setting.HIDDEN);
        Caption caption = new Caption(
                row.id(),
                "",
                false,
                null,
                shown ? render.form.errors().show(row.path(), "", row.id()) : List.of(),
                false);
        List<LayoutObject> layout = layout(view);
        if (table) {
            fillCells(layout, inside, cells, hidden);
        } else {
            cells.put(this, render.walker.all(layout, inside).html());
        }
        CharSequence title = table ? null : render.options(own, inside).text(Setting.ROW_TITLE, null);
        return new Row(
                attributes.merge(GroupRenderer.target(caption)),
                title != null || table ? title : numbered("crispy.row", null, view),
                fields.errors(caption, null, inside),
                cells,
                SafeHtml.join(hidden),
                actions(row));
    }

    SafeHtml write(Row row) {
        List<SafeHtml> cells = new ArrayList<>();
        for (Object column : table && !columns.isEmpty() ? columns.keySet() : Set.of(this)) {
            SafeHtml cell = row.cells().getOrDefault(column, SafeHtml.EMPTY);
            cells.add(cells.isEmpty() ? SafeHtml.join(List.of(row.hidden(), cell)) : cell);
        }
        return render.parts.write(
                PartType.FORMSET_ROW,
                new FormsetRowPart(row.attributes(), table, row.title(), row.errors(), cells, row.actions()));
    }

    /** The inputs alone, for a list that is hidden. */
    SafeHtml bare(List<Row> rows) {
        return SafeHtml.join(rows.stream()
                .flatMap(row -> Stream.concat(Stream.of(row.hidden()), row.cells().values().stream()))
                .toList());
    }

    /** A row that lacks its key, or another hidden field, would come back as a different row. */
    private List<LayoutObject> layout(RowView view) {
        Function<FormsetRow, ? extends LayoutObject> chooser = own.find(Setting.ROW_CHOOSER);
        LayoutObject chosen = chooser != null ? chooser.apply(view) : own.find(Setting.ROW_LAYOUT);
        FieldSchema schema = list.schema().row();
        if (chosen == null) {
            return render.services.layouts().rowLayout(schema).children();
        }
        return expanded.computeIfAbsent(chosen, key -> {
            LayoutExpander expander = new LayoutExpander(schema.object());
            List<LayoutObject> all =
                    new ArrayList<>(expander.expand(Layouts.layout(chosen)).children());
            for (LayoutObject missing :
                    expander.unmentioned(field -> field.isKey() || field.widget() == Widget.HIDDEN)) {
                all.add(missing instanceof Field field ? field.hidden() : missing);
            }
            return all;
        });
    }

    /** Every field gets a cell, whatever rows and fieldsets the layout puts it in. A div is one cell. */
    private void fillCells(
            List<LayoutObject> layout, Place inside, Map<Object, SafeHtml> cells, List<SafeHtml> hidden) {
        for (LayoutObject object : layout) {
            Element<?> element = (Element<?>) object;
            String name = element.fieldName();
            if (element instanceof Container<?> container
                    && !(element instanceof Div || element instanceof MultiField || element instanceof Modal)) {
                if (name != null) {
                    hidden.add(new GroupRenderer(render)
                            .withKeepMarker(render.find(name, inside), Piece.NOTHING)
                            .html());
                }
                fillCells(container.children(), inside.inside(container.settings()), cells, hidden);
                continue;
            }
            Piece piece = render.walker.one(
                    element, element instanceof Div || element instanceof Modal ? labelled(inside) : inside);
            if (!piece.visible()) {
                hidden.add(piece.html());
                continue;
            }
            Object column = name != null ? name : cells.size();
            cells.put(column, piece.html());
            columns.computeIfAbsent(column, key -> heading(element, inside));
        }
    }

    private LabelPart heading(Element<?> element, Place inside) {
        String name = element.fieldName();
        boolean labelled = name != null || element instanceof MultiField;
        CharSequence label =
                labelled ? render.options(element.settings(), inside).text(Setting.LABEL, null) : null;
        if (name == null) {
            return heading(label != null ? label : render.form.message("crispy.formset.details"), false, label != null);
        }
        BoundField field = render.find(name, inside);
        return heading(label != null ? label : render.form.label(field.schema()), field.isRequired(), true);
    }

    private LabelPart heading(CharSequence text, boolean required, boolean shown) {
        return new LabelPart(Attributes.NONE, null, text, required, shown, false, place.look(Settings.NONE));
    }

    /** A message whose argument 0 is the row's number, kept right by {@code crispy.js}. */
    private SafeHtml numbered(String key, @Nullable String label, RowView view) {
        String slot = "\uE000";
        String message = SafeHtml.of(render.form.message(key, slot, Objects.toString(label, "")))
                .toString();
        return SafeHtml.trusted(message.replace(slot, view.position(true).live()));
    }

    /** With JavaScript a row has buttons. Without, it has a box to tick, which a blank row does not need. */
    private SafeHtml actions(BoundField row) {
        if (!canRemove || row.isBlank()) {
            return buttons;
        }
        String id = row.id() + "-remove";
        String name = Marker.REMOVE.of(row.name());
        Attributes input = Attributes.builder()
                .set("type", "checkbox")
                .set("id", id)
                .set("name", name)
                .set("value", Marker.ON)
                .build();
        SafeHtml box = render.parts.write(
                PartType.CONTROL,
                new ControlView(
                        id,
                        name,
                        Widget.CHECKBOX,
                        input,
                        "",
                        List.of(),
                        render.form.message("crispy.formset.remove"),
                        true,
                        false,
                        false,
                        false,
                        ControlSize.MEDIUM,
                        false,
                        false));
        return render.parts
                .writer()
                .open("div")
                .flag("data-crispy-no-js", true)
                .write(box)
                .close("div")
                .write(buttons)
                .take();
    }

    private SafeHtml buttons() {
        List<LayoutObject> all = new ArrayList<>();
        if (canReorder) {
            all.add(Layouts.strictButton("\u2191")
                    .attr("aria-label", Layouts.message("crispy.formset.up"))
                    .flag("data-crispy-up", true));
            all.add(Layouts.strictButton("\u2193")
                    .attr("aria-label", Layouts.message("crispy.formset.down"))
                    .flag("data-crispy-down", true));
        }
        if (canRemove) {
            all.add(Layouts.strictButton(Layouts.message("crispy.formset.remove"))
                    .flag("data-crispy-remove", true));
        }
        if (all.isEmpty()) {
            return SafeHtml.EMPTY;
        }
        SafeHtml html = render.walker
                .all(all, place.with(Setting.SIZE, ControlSize.SMALL))
                .html();
        return render.parts
                .writer()
                .open("div")
                .flag("data-crispy-js", true)
                .flag("hidden", true)
                .write(html)
                .close("div")
                .take();
    }
}
