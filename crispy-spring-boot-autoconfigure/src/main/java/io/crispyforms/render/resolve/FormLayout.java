package io.crispyforms.render.resolve;

import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.ButtonHolder;
import io.crispyforms.layout.FormActions;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Hidden;
import io.crispyforms.layout.Layout;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.render.page.MistakeHandler;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.view.BoundForm;
import java.util.ArrayList;
import java.util.List;

/**
 * The top-level objects of a form: its layout as edited, what the helper adds to it, and the helper's inputs.
 *
 * @param derived whether the application has neither given a layout nor changed the derived one
 */
public record FormLayout(List<LayoutObject> objects, boolean derived) {

    /** Spells out a helper's layout, unless it is the derived one, which needs none of that. */
    @SuppressWarnings("ReferenceEquality")
    public static FormLayout of(FormHelper helper, Layout derived, LayoutContext top, MistakeHandler mistakes) {
        Settings settings = helper.settings();
        ObjectSchema root = top.form().schema().root();
        for (String dropped : settings.get(Setting.DROPPED)) {
            mistakes.guard(() -> root.find(dropped) != null ? dropped : top.find(dropped), dropped);
        }
        LayoutExpander expander = new LayoutExpander(root);
        List<LayoutObject> inputs = settings.get(Setting.INPUTS);
        inputs = inputs.isEmpty() ? inputs : expander.expandBeside(inputs);
        Layout layout = settings.get(Setting.LAYOUT);
        boolean untouched = layout == derived && settings.get(Setting.EDITS).isEmpty();
        List<LayoutObject> objects =
                new ArrayList<>(untouched ? layout.children() : expanded(helper, expander, top.form(), mistakes));
        List<LayoutObject> buttons = new ArrayList<>();
        inputs.forEach(input -> (input instanceof Button ? buttons : objects).add(input));
        if (!buttons.isEmpty()) {
            objects.add(Layouts.formActions(buttons.toArray(LayoutObject[]::new)));
        }
        return new FormLayout(objects, untouched);
    }

    private static List<LayoutObject> expanded(
            FormHelper helper, LayoutExpander expander, BoundForm form, MistakeHandler mistakes) {
        Settings settings = helper.settings();
        Layout unedited = expander.expand(settings.get(Setting.LAYOUT));
        Layout layout = mistakes.guard(
                () -> helper.edit(
                        unedited,
                        DerivedLayouts.widgets(form.schema(), settings.get(Setting.GROUPS)),
                        expander::expand),
                unedited);
        List<LayoutObject> objects = LayoutExpander.flatten(List.of(layout));
        List<LayoutObject> versions = form.schema().hasVersions() ? expander.unmentionedVersions() : List.of();
        boolean all = settings.get(Setting.RENDER_UNMENTIONED);
        boolean hidden = settings.get(Setting.RENDER_HIDDEN);
        boolean required = settings.get(Setting.RENDER_REQUIRED);
        if (all || hidden || required) {
            objects.addAll(
                    firstTrailingButton(objects),
                    expander.unmentioned(field -> !field.isVersion()
                            && (all
                                    || (hidden && field.widget() == Widget.HIDDEN)
                                    || (required
                                            && isRequired(field, form.states().constraints(field))))));
        }
        objects.addAll(firstTrailingButton(objects), versions);
        return objects;
    }

    private static boolean isRequired(FieldSchema field, FieldConstraints constraints) {
        return field.isMarkedRequired()
                || field.needsValue()
                || (field.widget() == Widget.CHECKBOX ? constraints.mustBeTrue() : constraints.isRequired());
    }

    /** All that stands before the buttons at the end. */
    public List<LayoutObject> leading() {
        return objects.subList(0, firstTrailingButton(objects));
    }

    /** The buttons at the end. */
    public List<LayoutObject> trailing() {
        return objects.subList(firstTrailingButton(objects), objects.size());
    }

    public List<LayoutObject> withoutButtons() {
        return objects.stream().filter(object -> !isButton(object)).toList();
    }

    private static int firstTrailingButton(List<LayoutObject> objects) {
        int index = objects.size();
        while (index > 0 && (isButton(objects.get(index - 1)) || objects.get(index - 1) instanceof Hidden)) {
            index--;
        }
        return index;
    }

    private static boolean isButton(LayoutObject object) {
        return object instanceof Button || object instanceof FormActions || object instanceof ButtonHolder;
    }
}
