package io.crispyforms.steps;

import io.crispyforms.Internal;
import io.crispyforms.binding.ActiveFields;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.step.Steps;
import io.crispyforms.state.FieldStates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a form in steps that apply to its present answers, in order.
 *
 * @param pages never empty
 */
@Internal
public record Route(Steps steps, List<Integer> pages) {

    /** A step is left out if conditions and rules have taken out all of its fields. */
    public static Route of(
            FormSchema schema, FieldStates states, FormInput input, LocaleAndZone region, @Nullable Object form) {
        Steps steps = Steps.of(schema);
        Object object = input.valueOf(PropertyPath.ROOT, form) != null
                ? form
                : schema.root().shape().initialValues();
        Set<PropertyPath> inactive = new ActiveFields(schema, states, input, region)
                .walk(object, false, (field, path, loaded, state, value) -> {});
        List<Integer> pages = IntStream.range(0, steps.size())
                .filter(step -> Stream.of(steps.get(step).fields())
                        .anyMatch(path -> Collections.disjoint(new PropertyPath(path).enclosing(), inactive)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (steps.hasReview() || pages.isEmpty()) {
            pages.add(steps.hasReview() ? steps.size() : 0);
        }
        return new Route(steps, List.copyOf(pages));
    }

    public int last() {
        return pages.get(pages.size() - 1);
    }

    public boolean isReview(int page) {
        return page == steps.size();
    }

    /** The page itself if it applies, or else the next that does, or else the last. */
    int from(int page) {
        return pages.stream().filter(one -> one >= page).findFirst().orElse(last());
    }

    /** The page before, or {@link Steps#NONE}. */
    public int before(int page) {
        return pages.stream().filter(one -> one < page).reduce(Steps.NONE, Math::max);
    }

    /** Whether a post sends the whole form. */
    public boolean endsWith(StepRequest request) {
        return request.target() == StepRequest.NEXT && request.page() >= last();
    }
}
