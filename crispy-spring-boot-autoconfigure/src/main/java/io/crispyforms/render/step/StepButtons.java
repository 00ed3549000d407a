package io.crispyforms.render.step;

import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.condition.Conditions;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.ButtonHolder;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.FormActions;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Variant;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.resolve.LayoutContext;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.step.Steps;
import io.crispyforms.steps.StepPosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The buttons of one page: Back, the forward button, and then the layout's others. */
record StepButtons(StepPosition position, LayoutContext top) {

    /** @param given the buttons at the end of the layout. Its default or first submit button is the forward button of the last page. */
    LayoutObject of(List<LayoutObject> given) {
        List<LayoutObject> buttons = new ArrayList<>(flat(given).toList());
        List<Button> submits = buttons.stream()
                .filter(object -> object instanceof Button button && "submit".equals(attribute(button, "type")))
                .map(Button.class::cast)
                .toList();
        Button own = submits.stream()
                .filter(button -> attribute(button, "data-crispy-default") != null)
                .findFirst()
                .or(() -> submits.stream()
                        .filter(button -> attribute(button, "formnovalidate") == null)
                        .findFirst())
                .orElse(null);
        buttons.remove(own);
        Button forward = !maySendAll()
                ? submit(Layouts.message("crispy.steps.next"))
                : own != null
                        ? own
                        : submit(Layouts.message("crispy.submit"))
                                .withIfGiven(Setting.CONTENT, top.inherited().find(Setting.SUBMIT_LABEL));
        buttons.add(0, forward.asDefault().flag("data-crispy-next", true));
        int before = position.route().before(position.page());
        if (before != Steps.NONE) {
            buttons.add(
                    0,
                    leadingTo(before, Layouts.message("crispy.steps.back"))
                            .variant(Variant.SECONDARY)
                            .flag("data-crispy-back", true));
        }
        return Layouts.formActions(buttons.toArray(LayoutObject[]::new));
    }

    /** Whether this is the last page, or an answer on it can make it so. "Next" must never be what saves the form. */
    private boolean maySendAll() {
        Steps steps = position.route().steps();
        FormSchema schema = top.object().form().schema();
        return position.route().pages().stream()
                .filter(page -> page > position.page())
                .allMatch(page -> !position.route().isReview(page)
                        && Stream.of(steps.get(page).fields())
                                .allMatch(path ->
                                        Conditions.of(schema)
                                                .of(Objects.requireNonNull(
                                                        schema.root().find(path)))
                                                .stream()
                                                .anyMatch(condition -> position.shows(new PropertyPath(
                                                        condition.source().path())))));
    }

    static Button leadingTo(int page, CharSequence text) {
        return submit(text)
                .attr("name", StepRequest.GO)
                .value(String.valueOf(page))
                .novalidate();
    }

    private static Button submit(CharSequence text) {
        return Layouts.strictButton(text).attr("type", "submit").variant(Variant.PRIMARY);
    }

    private @Nullable String attribute(Button button, String name) {
        return top.attributes(button.settings()).get(name);
    }

    private static Stream<LayoutObject> flat(List<LayoutObject> objects) {
        return objects.stream()
                .flatMap(object -> object instanceof FormActions || object instanceof ButtonHolder
                        ? flat(((Container<?>) object).children())
                        : Stream.of(object));
    }
}
