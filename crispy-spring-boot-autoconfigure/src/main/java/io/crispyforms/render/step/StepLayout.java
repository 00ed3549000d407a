package io.crispyforms.render.step;

import io.crispyforms.layout.Container;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.Hidden;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.step.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Shares the objects of a layout out among the steps. A container goes to each step that has a field in it. What holds no
 * field, such as a heading, goes with the field after it, or else with the one before.
 */
record StepLayout(Steps steps) {

    /** The objects for the steps that pass a test. Fields of no step have {@link Steps#NONE}. */
    List<LayoutObject> keep(List<LayoutObject> objects, IntPredicate wanted) {
        List<LayoutObject> kept = new ArrayList<>();
        for (int i = 0; i < objects.size(); i++) {
            Element<?> element = (Element<?>) objects.get(i);
            if (element instanceof Container<?> container
                    && stepsIn(element).findAny().isPresent()) {
                List<LayoutObject> inner = keep(container.children(), wanted);
                if (!inner.isEmpty()) {
                    kept.add(container.withChildren(inner));
                }
            } else if (wanted.test(
                    element instanceof Hidden
                            ? Steps.NONE
                            : stepsIn(element).findFirst().orElse(stepBeside(objects, i)))) {
                kept.add(element);
            }
        }
        return kept;
    }

    private int stepBeside(List<LayoutObject> objects, int index) {
        return stepsIn(objects.subList(index, objects.size()))
                .filter(step -> step != Steps.NONE)
                .findFirst()
                .orElseGet(() -> stepsIn(objects.subList(0, index))
                        .reduce(Steps.NONE, (earlier, later) -> later == Steps.NONE ? earlier : later));
    }

    private IntStream stepsIn(List<LayoutObject> objects) {
        return objects.stream().flatMapToInt(object -> stepsIn((Element<?>) object));
    }

    private IntStream stepsIn(Element<?> element) {
        String name = element.fieldName();
        return element instanceof Container<?> container
                ? stepsIn(container.children())
                : name == null ? IntStream.empty() : IntStream.of(steps.holding(new PropertyPath(name)));
    }
}
