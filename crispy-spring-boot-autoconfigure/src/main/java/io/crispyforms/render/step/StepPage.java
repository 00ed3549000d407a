package io.crispyforms.render.step;

import io.crispyforms.CrispyException;
import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Purpose;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Text;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.StepsPart;
import io.crispyforms.render.display.DisplayResolver;
import io.crispyforms.render.resolve.LayoutContext;
import io.crispyforms.render.resolve.LayoutResolver;
import io.crispyforms.render.tree.DisplayNode;
import io.crispyforms.render.tree.HiddenNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.schema.step.Steps;
import io.crispyforms.steps.StepPosition;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.HiddenInput;
import java.util.List;

/** Resolves one page of a form in steps: the progress, its fields or the review, and the other answers as hidden inputs. */
public record StepPage(StepPosition position, LayoutResolver resolver, LayoutContext top) {

    private static final int SECTION_HEADING = 3;

    /** All but the buttons. */
    public Node fields(List<LayoutObject> objects) {
        BoundForm form = top.object().form();
        if (form.isInUrl()) {
            throw new CrispyException(
                    "Form " + form.schema().type().getName() + " has steps, which need the method POST.");
        }
        StepLayout layout = new StepLayout(position.route().steps());
        int page = position.page();
        Node marker = HiddenNode.of(
                List.of(new HiddenInput(StepRequest.PAGE, page + (position.returning() ? StepRequest.RETURNING : ""))));
        return Sequence.of(
                marker,
                progress(),
                position.isReview() ? review(layout, objects) : Sequence.EMPTY,
                resolver.all(layout.keep(objects, step -> step == page || step == Steps.NONE), top),
                resolver.all(layout.keep(objects, step -> step != page && step != Steps.NONE), top.carrying()));
    }

    public Node buttons(List<LayoutObject> given) {
        return resolver.one(new StepButtons(position, top).of(given), top);
    }

    private Node progress() {
        BoundForm form = top.object().form();
        List<Integer> pages = position.route().pages();
        List<StepsPart.Page> all = pages.stream()
                .map(page -> new StepsPart.Page(
                        title(page),
                        page == position.page(),
                        page < position.page() ? SafeHtml.of(form.message("crispy.steps.done")) : null))
                .toList();
        return new DisplayNode.Progress(new StepsPart(
                Attributes.builder()
                        .set("aria-label", form.message("crispy.steps.progress"))
                        .build(),
                all,
                SafeHtml.of(form.message("crispy.steps.count", pages.indexOf(position.page()) + 1, pages.size())),
                Attributes.builder()
                        .set("tabindex", "-1")
                        .flag("data-crispy-step-heading", true)
                        .build(),
                title(position.page())));
    }

    private Node review(StepLayout layout, List<LayoutObject> objects) {
        LayoutContext reading =
                top.with(Setting.PURPOSE, Purpose.READ).with(Setting.HEADING_LEVEL, SECTION_HEADING + 1);
        return Sequence.of(position.route().pages().stream()
                .filter(page -> page != position.page())
                .<Node>map(page -> {
                    // The answers travel in the page, so what looks like a link has to post them.
                    Button change = StepButtons.leadingTo(
                                    page,
                                    DisplayResolver.changeLabel(
                                            title(page), top.object().form()))
                            .variant(Variant.LINK);
                    return new DisplayNode.Section(
                            Attributes.NONE,
                            title(page),
                            SECTION_HEADING,
                            null,
                            resolver.one(change, top),
                            resolver.all(layout.keep(objects, step -> step == page), reading));
                })
                .toList());
    }

    private SafeHtml title(int page) {
        return SafeHtml.of(top.text(
                position.route().isReview(page)
                        ? Layouts.message("crispy.steps.review")
                        : Text.fromAnnotation(position.route().steps().get(page).title())));
    }
}
