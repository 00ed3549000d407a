package io.crispyforms.layout;

import io.crispyforms.CrispyException;
import io.crispyforms.html.Attributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Objects picked out of a helper's layout. Each method returns a new helper in which they are changed.
 *
 * <pre>{@code
 * helper.filterByWidget(Widget.PASSWORD).wrapTogether(fieldset("Security"))
 * }</pre>
 *
 * <p>The change is made when the form is rendered, so it works on a derived layout too, and a wrong name or index is
 * reported then.
 */
public final class Selection {

    private final FormHelper helper;
    private final Selector selector;

    Selection(FormHelper helper, Selector selector) {
        this.helper = helper;
        this.selector = selector;
    }

    /** Puts each object in its own copy of the wrapper: {@code wrap(div().cssClass("well"))}. */
    public FormHelper wrap(Container<?> wrapper) {
        return replace(object -> inside(wrapper, List.of(object)));
    }

    /** Like {@link #wrap}, but leaves alone an object that is, or stands directly in, one of the wrapper's type. */
    public FormHelper wrapOnce(Container<?> wrapper) {
        Class<?> type = wrapper.getClass();
        return change((parent, selected) -> selected.stream()
                .map(object ->
                        type.isInstance(parent) || type.isInstance(object) ? object : inside(wrapper, List.of(object)))
                .map(List::of)
                .toList());
    }

    /** Puts the objects that share a parent in one wrapper, where the first of them stood. */
    public FormHelper wrapTogether(Container<?> wrapper) {
        return change((parent, selected) -> IntStream.range(0, selected.size())
                .mapToObj(i -> i == 0 ? List.of(inside(wrapper, selected)) : List.<LayoutObject>of())
                .toList());
    }

    /** Changes the classes or attributes of each object. */
    public FormHelper updateAttributes(Attributes changes) {
        return replace(object -> object instanceof Element<?> element ? element.attributes(changes) : object);
    }

    /** Puts another object in the place of each. */
    public FormHelper replace(LayoutObject replacement) {
        return replace(object -> replacement);
    }

    /** Puts in the place of each object what the function makes of it. */
    public FormHelper replace(UnaryOperator<LayoutObject> replacer) {
        return change((parent, selected) ->
                selected.stream().map(replacer).map(List::of).toList());
    }

    /** Takes the objects out. */
    public FormHelper remove() {
        return change((parent, selected) -> Collections.nCopies(selected.size(), List.of()));
    }

    /** Adds objects at the end of each selected container. */
    public FormHelper append(LayoutObject... objects) {
        return extend(List.of(objects));
    }

    /** Adds a list of objects at the end of each selected container. */
    public FormHelper extend(List<? extends LayoutObject> objects) {
        List<LayoutObject> added = List.copyOf(objects);
        return replace(object -> inside(container(object), added));
    }

    /** Adds objects to each selected container, before the one at an index. */
    public FormHelper insert(int index, LayoutObject... objects) {
        List<LayoutObject> added = List.of(objects);
        return replace(object -> {
            List<LayoutObject> children = new ArrayList<>(container(object).children());
            if (index < 0 || index > children.size()) {
                throw new CrispyException("Nothing can be inserted at " + index + " in " + object + ". Use 0 to "
                        + children.size() + ".");
            }
            children.addAll(index, added);
            return container(object).withChildren(children);
        });
    }

    private FormHelper change(Change change) {
        LayoutEdit edit = (layout, widgets) -> {
            Set<List<Integer>> positions = selector.find(layout, widgets);
            if (!positions.contains(List.<Integer>of())) {
                return layout.withChildren(rewrite(layout, List.of(), positions, change));
            }
            List<LayoutObject> whole =
                    change.apply(Layouts.layout(layout), List.of(layout)).get(0);
            return whole.size() == 1 && whole.get(0) instanceof Layout changed ? changed : layout.withChildren(whole);
        };
        return helper.copy(helper.settings().adding(Setting.EDITS, List.of(edit)));
    }

    /** Works from the inside out, so that a change does not move the positions still to be visited. */
    private static List<LayoutObject> rewrite(
            Container<?> parent, List<Integer> at, Set<List<Integer>> positions, Change change) {
        List<List<LayoutObject>> places = new ArrayList<>();
        Map<Integer, LayoutObject> selected = new LinkedHashMap<>();
        for (LayoutObject child : parent.children()) {
            List<Integer> position =
                    Stream.concat(at.stream(), Stream.of(places.size())).toList();
            LayoutObject rewritten = child instanceof Container<?> inner
                    ? holding(inner, rewrite(inner, position, positions, change))
                    : child;
            if (positions.contains(position)) {
                selected.put(places.size(), rewritten);
            }
            places.add(List.of(rewritten));
        }
        Iterator<List<LayoutObject>> replacements =
                change.apply(parent, List.copyOf(selected.values())).iterator();
        selected.keySet().forEach(index -> places.set(index, replacements.next()));
        return places.stream().flatMap(List::stream).toList();
    }

    /** A container that has lost its last object closes up, but keeps its index for the changes that follow. */
    private static LayoutObject holding(Container<?> container, List<LayoutObject> children) {
        Container<?> changed = container.withChildren(children);
        return children.isEmpty() && !container.children().isEmpty() ? changed.with(Setting.FILLED, true) : changed;
    }

    private static LayoutObject inside(Container<?> wrapper, List<LayoutObject> objects) {
        return wrapper.withChildren(
                Stream.concat(wrapper.children().stream(), objects.stream()).toList());
    }

    private static Container<?> container(LayoutObject object) {
        if (object instanceof Container<?> container) {
            return container;
        }
        throw new CrispyException(
                "Nothing can be added to '" + object + "', which holds no objects. Select a container.");
    }

    /** Says what takes the place of each selected child of one parent. */
    @FunctionalInterface
    private interface Change {
        List<List<LayoutObject>> apply(Container<?> parent, List<LayoutObject> selected);
    }
}
