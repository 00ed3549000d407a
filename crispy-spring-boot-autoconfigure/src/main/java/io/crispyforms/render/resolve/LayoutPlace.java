package io.crispyforms.render.resolve;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.Div;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.Fieldset;
import io.crispyforms.layout.Formset;
import io.crispyforms.layout.FormsetRow;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Modal;
import io.crispyforms.layout.MultiField;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.RowView;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One field as a layout has it, and what it inherits there. It is found without resolving the rest of the form, whose
 * choices may each cost a query.
 */
public record LayoutPlace(LayoutObject object, LayoutContext context) {

    /** The place of the field that an object names. The object's options win, and it stands alone if the layout lacks it. */
    public static LayoutPlace find(Element<?> wanted, List<LayoutObject> layout, LayoutContext context) {
        LayoutPlace found = search(wanted, layout, context, false);
        return found != null ? found : alone(wanted, context);
    }

    private static LayoutPlace alone(Element<?> wanted, LayoutContext context) {
        return new LayoutPlace(new LayoutExpander(context.object().schema()).expand(Layouts.layout(wanted)), context);
    }

    /** @param cells whether the objects are the cells of a table's row */
    private static @Nullable LayoutPlace search(
            Element<?> wanted, List<LayoutObject> objects, LayoutContext context, boolean cells) {
        String path = wanted.settings().get(Setting.NAME);
        for (LayoutObject object : objects) {
            Element<?> element = (Element<?>) object;
            String name = element.fieldName();
            LayoutPlace found = null;
            if (path.equals(name)) {
                Settings merged = wanted.settings().over(element.settings());
                found = new LayoutPlace((wanted instanceof Formset ? wanted : element).withSettings(merged), context);
            } else if (element instanceof Container<?> container) {
                found = inContainer(wanted, container, context, cells);
            } else if (name != null && path.startsWith(name + "[")) {
                found = inRow(wanted, element, context);
            } else if (name != null && path.startsWith(name + ".")) {
                found = alone(wanted, context.inside(element.settings()));
            }
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static @Nullable LayoutPlace inContainer(
            Element<?> wanted, Container<?> container, LayoutContext context, boolean cells) {
        boolean oneCell = container instanceof Div || container instanceof Modal;
        LayoutContext inside = context;
        if (cells && oneCell) {
            inside = labelled(context);
        } else if (cells || container instanceof Fieldset || container instanceof MultiField) {
            inside = GroupResolver.inside(container, context);
        }
        return search(wanted, container.children(), inside, cells && !oneCell && !(container instanceof MultiField));
    }

    private static @Nullable LayoutPlace inRow(Element<?> wanted, Element<?> formset, LayoutContext context) {
        Settings own = formset.settings();
        String path = wanted.settings().get(Setting.NAME);
        BoundField list = context.find(own.get(Setting.NAME));
        int end = path.indexOf(']', own.get(Setting.NAME).length()) + 1;
        PropertyPath rowPath = new PropertyPath(path.substring(0, end));
        // A path that names no field is reported later, in full.
        if (!(list.schema() instanceof ListField schema) || context.object().find(path) == null) {
            return null;
        }
        Long index = rowPath.last().index();
        if (index == null || index > Integer.MAX_VALUE) {
            return null;
        }
        BoundField row = context.find(rowPath.text());
        RowView view =
                new RowView(index.intValue(), isLast(index, list, own), row.isBlank() ? null : row.value(), null);
        LayoutContext inside = context.inside(own);
        ObjectSchema object = schema.rowObject();
        if (object == null) {
            Settings label = Settings.NONE.with(Setting.LABEL, valueLabel(list, view));
            return alone(
                    wanted.withSettings(wanted.settings().over(label)),
                    inside.compact(false).inRow(context.object(), view));
        } else if (end == path.length()) {
            return alone(wanted, inside);
        }
        boolean table = own.get(Setting.TABLE);
        inside = (table ? inside.compact(false) : labelled(inside)).inRow(row.object(), view);
        Element<?> relative = wanted.with(Setting.NAME, path.substring(end + 1));
        LayoutPlace found = search(relative, rowLayout(own, object, view), inside, table);
        return found != null ? found : alone(relative, inside);
    }

    /** Blank rows to fill in come after the existing ones. */
    private static boolean isLast(long index, BoundField list, Settings formset) {
        int extra = formset.get(Setting.CAN_ADD) ? formset.get(Setting.EXTRA) : 0;
        return index >= (long) list.rowValues().size() + extra - 1;
    }

    /** The layout of one row of a formset, spelt out. */
    public static List<LayoutObject> rowLayout(Settings formset, ObjectSchema row, RowView view) {
        Function<FormsetRow, ? extends LayoutObject> chooser = formset.find(Setting.ROW_CHOOSER);
        LayoutObject chosen = chooser != null ? chooser.apply(view) : formset.find(Setting.ROW_LAYOUT);
        return new LayoutExpander(row)
                .expand(Layouts.layout(chosen != null ? chosen : Layouts.remainingFields()))
                .children();
    }

    private static LayoutContext labelled(LayoutContext context) {
        return context.with(Setting.SHOW_LABELS, context.style().helper().get(Setting.SHOW_LABELS));
    }

    private static SafeHtml valueLabel(BoundField list, RowView view) {
        String slot = "\uE000";
        String message =
                list.form().message("crispy.formset.value", slot, list.form().label(list.schema()));
        return SafeHtml.trusted(SafeHtml.of(message)
                .toString()
                .replace(slot, view.position(true).live()));
    }
}
