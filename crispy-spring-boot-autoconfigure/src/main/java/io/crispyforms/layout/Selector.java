package io.crispyforms.layout;

import io.crispyforms.CrispyException;
import io.crispyforms.form.Widget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds objects in a layout. Each is given as the indexes that lead to it from the top. */
@FunctionalInterface
interface Selector {

    Set<List<Integer>> find(Layout layout, Function<String, @Nullable Widget> widgets);

    static Selector at(int[] indexes) {
        return (layout, widgets) -> {
            List<Integer> position = new ArrayList<>();
            LayoutObject object = layout;
            for (int index : indexes) {
                List<LayoutObject> children =
                        object instanceof Container<?> container ? container.children() : List.of();
                int from = index < 0 ? children.size() + index : index;
                if (from < 0 || from >= children.size()) {
                    throw new CrispyException("The layout has nothing at " + Arrays.toString(indexes) + ": " + object
                            + " holds " + children.size() + " objects.");
                }
                position.add(from);
                object = children.get(from);
            }
            return Set.of(position);
        };
    }

    static Selector slice(int from, int to) {
        if (from < 0 || to < from) {
            throw new CrispyException("A slice from " + from + " to " + to + " is not possible. Use 0 <= from <= to.");
        }
        return (layout, widgets) -> matching(
                layout, (position, object) -> position.size() == 1 && position.get(0) >= from && position.get(0) < to);
    }

    static Selector named(String name) {
        return (layout, widgets) -> {
            List<String> names = new ArrayList<>();
            Set<List<Integer>> found = matching(layout, (position, object) -> {
                String own = object instanceof Element<?> element ? element.fieldName() : null;
                if (own != null) {
                    names.add(own);
                }
                return name.equals(own);
            });
            if (found.isEmpty()) {
                throw CrispyException.unknown("The layout has no field to select named", name, "Fields", names);
            }
            return found;
        };
    }

    static Selector ofType(Class<?> type, int maxLevel) {
        return (layout, widgets) -> matching(
                layout,
                (position, object) -> position.size() - 1 <= maxLevel
                        && (type.isInstance(object)
                                || (object instanceof Element<?> element
                                        && type.isInstance(element.settings().find(Setting.ORIGIN)))));
    }

    static Selector byWidget(List<Widget> listed, boolean wanted) {
        return (layout, widgets) -> matching(layout, (position, object) -> {
            Widget widget = object instanceof Field field
                    ? widgets.apply(field.settings().get(Setting.NAME))
                    : null;
            return widget != null && listed.contains(widget) == wanted;
        });
    }

    private static Set<List<Integer>> matching(Layout layout, BiPredicate<List<Integer>, LayoutObject> test) {
        Set<List<Integer>> found = new HashSet<>();
        collect(layout, new ArrayList<>(), test, found);
        return found;
    }

    private static void collect(
            Container<?> container,
            List<Integer> position,
            BiPredicate<List<Integer>, LayoutObject> test,
            Set<List<Integer>> found) {
        List<LayoutObject> children = container.children();
        for (int i = 0; i < children.size(); i++) {
            position.add(i);
            if (test.test(position, children.get(i))) {
                found.add(List.copyOf(position));
            }
            if (children.get(i) instanceof Container<?> inner) {
                collect(inner, position, test, found);
            }
            position.remove(position.size() - 1);
        }
    }
}
