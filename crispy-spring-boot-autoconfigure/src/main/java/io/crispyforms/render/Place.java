package io.crispyforms.render;

import io.crispyforms.html.Attributes;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.Look;
import io.crispyforms.view.FormObject;
import io.crispyforms.view.RowView;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Where in a form a layout object stands.
 *
 * @param object what field names are relative to
 * @param inherited the helper's settings, as changed by the enclosing objects
 * @param row the innermost formset row, if any
 * @param depth how many formsets enclose this place
 * @param ids counts the ids given out in this object or row
 */
record Place(
        FormObject object, Settings inherited, @Nullable RowView row, int depth, AtomicInteger ids) {

    <T> Place with(Setting<T> setting, T value) {
        return new Place(object, inherited.with(setting, value), row, depth, ids);
    }

    /** For fields that share a label or a table's headings: plain, with their own labels left to screen readers. */
    Place compact(boolean showLabels) {
        return with(Setting.STYLE, FormStyle.STACKED)
                .with(Setting.LABEL_CLASS, "")
                .with(Setting.FIELD_CLASS, "")
                .with(Setting.SHOW_LABELS, showLabels);
    }

    /** Passes {@code readonly} and {@code hidden} on from an object or list to the fields in it. */
    Place inside(Settings container) {
        Place place = container.get(Setting.ATTRIBUTES).get("readonly") != null ? with(Setting.LOCKED, true) : this;
        return container.get(Setting.HIDDEN) ? place.with(Setting.HIDDEN, true) : place;
    }

    Look look(Settings own) {
        return new Look(
                inherited.get(Setting.STYLE),
                own.get(Setting.SIZE, inherited),
                classes(Setting.LABEL_CLASS, own),
                classes(Setting.FIELD_CLASS, own));
    }

    /** A field's own classes replace the helper's, but leave it its place in a horizontal form's grid. */
    private String classes(Setting<String> setting, Settings own) {
        String given = own.find(setting);
        if (given == null) {
            return inherited.get(setting);
        }
        boolean keepsGrid = inherited.get(Setting.STYLE) == FormStyle.HORIZONTAL && !Look.hasGridClass(given);
        return keepsGrid ? (inherited.get(setting) + " " + given).strip() : given;
    }

    /** The id that the layout gave, or a new one. */
    String idFor(Attributes attributes, String kind) {
        String given = attributes.get("id");
        return given != null ? given : object.id() + "-" + kind + "-" + ids.incrementAndGet();
    }
}
