package io.crispyforms.layout;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a form is rendered: its options and its layout. Immutable, so a helper can be a constant shared by all threads.
 * Every method returns a new helper; a result that is not used changes nothing.
 *
 * <pre>{@code
 * FormHelper helper = FormHelper.create().action("/orders").horizontal().layout(
 *         row("firstName", "lastName"),
 *         remainingFields(),
 *         formActions(submit("save", "Save")));
 * }</pre>
 *
 * <p>The id, classes, attributes and template set on a helper are those of the {@code form} element.
 */
public final class FormHelper extends FormOptions<FormHelper> {

    private static final FormHelper EMPTY = new FormHelper(Settings.NONE);

    private FormHelper(Settings settings) {
        super(settings, FormHelper::new);
    }

    /** A helper that changes nothing yet. */
    public static FormHelper create() {
        return EMPTY;
    }

    /** Renders exactly these objects, in place of the derived layout. */
    public FormHelper layout(LayoutObject... objects) {
        Layout layout = objects.length == 1 && objects[0] instanceof Layout given ? given : Layouts.layout(objects);
        return with(Setting.LAYOUT, layout).with(Setting.EDITS, List.of());
    }

    /** Renders exactly these fields, one to a line. */
    public FormHelper layout(String... names) {
        return layout(Layouts.fields(names));
    }

    /**
     * The layout with all changes made so far.
     *
     * @throws CrispyException if this helper was given none, and is not the one passed to a {@link FormHelperProvider}
     */
    public Layout layout() {
        Layout layout = settings().find(Setting.LAYOUT);
        if (layout == null) {
            throw new CrispyException("This helper has no layout: it will use the one derived from the form. "
                    + "Give it one, or read the derived one in FormHelperProvider.helper(defaults).");
        }
        Function<String, @Nullable Widget> widgets = settings().find(Setting.WIDGETS);
        return edit(
                layout,
                widgets != null
                        ? widgets
                        : name -> {
                            throw new CrispyException("Widgets are not known until the form is. "
                                    + "Render the helper, or select by widget in FormHelperProvider.helper(defaults).");
                        },
                UnaryOperator.identity());
    }

    /** Adds a button or hidden input after the layout. */
    public FormHelper addInput(LayoutObject input) {
        return copy(settings().adding(Setting.INPUTS, List.of(input)));
    }

    /** Leaves fields out, wherever the layout names them. Their rows close up. {@code lines.sku} reaches into a formset. */
    public FormHelper without(String... names) {
        Set<String> dropped = new LinkedHashSet<>(settings().get(Setting.DROPPED));
        dropped.addAll(List.of(names));
        return with(Setting.DROPPED, dropped);
    }

    /** Adds objects at the end of the layout. */
    public FormHelper append(LayoutObject... objects) {
        return extend(List.of(objects));
    }

    /** Adds a list of objects at the end of the layout. */
    public FormHelper extend(List<? extends LayoutObject> objects) {
        return select().extend(objects);
    }

    /** Adds objects to the layout before the one at an index. */
    public FormHelper insert(int index, LayoutObject... objects) {
        return select().insert(index, objects);
    }

    /** Selects by position: {@code select(0, 2)} is the third object in the first. -1 is the last. */
    public Selection select(int... indexes) {
        return new Selection(this, Selector.at(indexes.clone()));
    }

    /** Selects a field, at any depth. */
    public Selection select(String name) {
        return new Selection(this, Selector.named(name));
    }

    /** Selects the top-level objects from one index up to, but not including, another. */
    public Selection slice(int from, int to) {
        return new Selection(this, Selector.slice(from, to));
    }

    /** Selects all top-level objects. */
    public Selection all() {
        return filter(LayoutObject.class);
    }

    /** Selects the top-level objects of a type. A {@link CustomLayout} is selected as what it expands to. */
    public Selection filter(Class<? extends LayoutObject> type) {
        return filter(type, 0);
    }

    /** Selects the objects of a type down to a depth, where 0 is the top level. */
    public Selection filter(Class<? extends LayoutObject> type, int maxLevel) {
        return new Selection(this, Selector.ofType(type, maxLevel));
    }

    /** Selects the objects of a type at any depth. */
    public Selection filterGreedy(Class<? extends LayoutObject> type) {
        return filter(type, Integer.MAX_VALUE);
    }

    /** Selects the fields that have one of these widgets, at any depth. */
    public Selection filterByWidget(Widget... widgets) {
        return new Selection(this, Selector.byWidget(List.of(widgets), true));
    }

    /** Selects the fields that have none of these widgets, at any depth. */
    public Selection excludeByWidget(Widget... widgets) {
        return new Selection(this, Selector.byWidget(List.of(widgets), false));
    }

    /**
     * Makes the changes that were asked for through selections.
     *
     * @param expand spells out what each change has added, so that the next can select within it
     */
    @Internal
    public Layout edit(Layout layout, Function<String, @Nullable Widget> widgets, UnaryOperator<Layout> expand) {
        Layout edited = layout;
        for (LayoutEdit edit : settings().get(Setting.EDITS)) {
            edited = expand.apply(edit.apply(edited, widgets));
        }
        return edited;
    }

    /** This helper, with the base's options for whatever it does not set. What both add to is added up. */
    @Internal
    public FormHelper over(FormHelper base) {
        Settings own = settings();
        Settings merged = own.over(base.settings());
        if (merged == own || merged == base.settings()) {
            return copy(merged);
        }
        if (own.find(Setting.LAYOUT) == null) {
            merged = joined(Setting.EDITS, base, merged);
        }
        merged = joined(Setting.INPUTS, base, merged);
        merged = joinedMap(Setting.CUSTOM, base, merged);

        Set<String> dropped = base.settings().get(Setting.DROPPED);
        return dropped.isEmpty() ? copy(merged) : copy(merged).without(dropped.toArray(String[]::new));
    }

    private <E> Settings joined(Setting<List<E>> setting, FormHelper base, Settings merged) {
        List<E> first = base.settings().get(setting);
        return first.isEmpty()
                ? merged
                : merged.with(setting, first).adding(setting, settings().get(setting));
    }

    private <K, V> Settings joinedMap(Setting<Map<K, V>> setting, FormHelper base, Settings merged) {
        Map<K, V> first = base.settings().get(setting);
        return first.isEmpty()
                ? merged
                : merged.with(setting, first).putting(setting, settings().get(setting));
    }
}
