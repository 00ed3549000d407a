package io.crispyforms.render;

import io.crispyforms.binding.Marker;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.FormsetPart;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.RowView;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Renders a list as a formset: its rows, blank rows to fill in, and the row that {@code crispy.js} copies. */
final class FormsetRenderer {

    private final FormRender render;
    private final BoundField list;
    private final Settings own;
    private final Place place;
    private final FieldRenderer fields;

    FormsetRenderer(FormRender render, BoundField list, Settings own, Place place) {
        this.render = render;
        this.list = list;
        this.own = own;
        this.place = place;
        this.fields = new FieldRenderer(render);
    }

    SafeHtml errors() {
        return errors(Caption.of(list, list.id(), render.options(own, place)));
    }

    Piece render() {
        Attributes given = render.texts.attributes(own, place.row());
        boolean hidden = own.get(Setting.HIDDEN, place.inherited())
                || list.schema().row().widget() == Widget.HIDDEN;
        boolean editable = !hidden
                && !list.isReadOnly()
                && given.get("readonly") == null
                && given.get("disabled") == null
                && !place.inherited().get(Setting.LOCKED);
        Caption caption = hidden
                ? null
                : Caption.of(list, Objects.requireNonNullElse(given.get("id"), list.id()), render.options(own, place));
        List<@Nullable Object> values = list.rowValues();
        boolean canAdd = editable && own.get(Setting.CAN_ADD);
        // Where no row can be added, none may be dropped for being blank.
        BitSet placeholders = canAdd ? list.placeholderRows() : new BitSet();
        int total = values.size() + (canAdd ? blankRows(values.size(), placeholders) : 0);

        RowRenderer rows = new RowRenderer(render, list, own, place.inside(own), editable);
        List<RowRenderer.Row> rendered = new ArrayList<>(total);
        for (int i = 0; i < total; i++) {
            BoundField row = i < values.size() ? list.row(i, values.get(i)) : list.blankRow(String.valueOf(i));
            row = placeholders.get(i) ? row.asBlank() : row;
            rendered.add(rows.render(row, new RowView(i, i == total - 1, row.isBlank() ? null : row.value(), null)));
        }
        render.tally.rows += values.size();
        render.tally.blankRows += total - values.size();
        if (caption == null) {
            return new Piece(SafeHtml.join(List.of(marker(), rows.bare(rendered))), false);
        }
        String token = "__row" + place.depth() + "__";
        RowRenderer.Row template = canAdd ? template(rows, token, total) : null;
        SafeHtml written = SafeHtml.join(rendered.stream().map(rows::write).toList());
        SafeHtml footer = template == null ? marker() : SafeHtml.join(List.of(marker(), adder(rows.write(template))));
        int max = Math.min(list.rules().maxSize(), render.services.limits().rows());
        Attributes attributes = Attributes.builder()
                .set("data-crispy-formset", list.name())
                .set("data-crispy-token", token)
                .set("data-crispy-next", total)
                .set("data-crispy-min", list.rules().minSize())
                .set("data-crispy-max", max)
                .build()
                .merge(GroupRenderer.target(caption))
                .merge(given)
                .flag("readonly", false);
        FormsetPart part = new FormsetPart(
                attributes,
                caption.label(),
                caption.labelShown(),
                caption.required(),
                errors(caption),
                fields.help(caption, place),
                rows.isTable(),
                rows.columns(),
                written,
                footer);
        return Piece.visible(render.parts.write(PartType.FORMSET, part, own.find(Setting.TEMPLATE)));
    }

    /** Enough to reach the minimum, and never more than the server would take. Placeholders at the end count as blank. */
    private int blankRows(int existing, BitSet placeholders) {
        int spare = existing - 1 - placeholders.previousClearBit(existing - 1);
        int wanted = Math.max(own.get(Setting.EXTRA) - spare, list.rules().minSize() - existing);
        int room = render.services.limits().rows() - render.tally.rows - render.tally.blankRows;
        return Math.max(0, Math.min(wanted, Math.min(list.rules().maxSize(), room) - existing));
    }

    /** The template is not posted, so it does not count against the server's limits. */
    private RowRenderer.Row template(RowRenderer rows, String token, int index) {
        int controls = render.tally.controls;
        int blankRows = render.tally.blankRows;
        RowRenderer.Row row = rows.render(list.blankRow(token), new RowView(index, true, null, token));
        render.tally.controls = controls;
        render.tally.blankRows = blankRows;
        return row;
    }

    private SafeHtml adder(SafeHtml template) {
        CharSequence label =
                Objects.requireNonNullElse(own.find(Setting.TRIGGER), Layouts.message("crispy.formset.add"));
        SafeHtml button = render.walker
                .one(Layouts.strictButton(label).flag("data-crispy-add", true), place)
                .html();
        return render.parts
                .writer()
                .open("template")
                .flag("data-crispy-template", true)
                .write(template)
                .close("template")
                .open("div")
                .flag("data-crispy-js", true)
                .flag("hidden", true)
                .write(button)
                .close("div")
                .take();
    }

    private SafeHtml marker() {
        boolean carriesOrder = Boolean.TRUE.equals(own.find(Setting.CAN_REORDER));
        if (list.isReadOnly() || !(carriesOrder || render.form.needsPresenceMarker(list.schema()))) {
            return SafeHtml.EMPTY;
        }
        render.tally.controls++;
        return render.parts
                .writer()
                .open("input")
                .attr("type", "hidden")
                .attr("name", Marker.ROWS.of(list.name()))
                .attr("value", Marker.ON)
                .flag("data-crispy-order", true)
                .take();
    }

    private SafeHtml errors(Caption caption) {
        CharSequence title = Objects.requireNonNullElse(
                place.inherited().find(Setting.FORMSET_ERROR_TITLE), Layouts.message("crispy.formset.errorTitle"));
        return caption.errors().isEmpty()
                ? SafeHtml.EMPTY
                : fields.errors(caption, render.texts.resolve(title, place.row()), place);
    }
}
