package io.crispyforms.steps;

import io.crispyforms.Internal;
import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.binding.StepProgress;
import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.step.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.ObjectError;

/**
 * The page that a form in steps shows. It is worked out when the form is rendered, since the handler may add errors.
 *
 * @param errors those to show on it
 * @param returning whether its forward button leads back to the review
 */
@Internal
public record StepPosition(Route route, int page, List<ObjectError> errors, boolean returning) {

    /**
     * Finds the page.
     *
     * @param asked the field that a link has asked for, or null
     */
    public static StepPosition of(Route route, @Nullable FormBindingResult result, @Nullable PropertyPath asked) {
        int wanted = asked == null ? Steps.NONE : route.steps().holding(asked);
        if (result == null) {
            return new StepPosition(route, route.from(wanted), List.of(), false);
        }
        StepErrors errors = new StepErrors(route.steps(), result);
        StepProgress progress = result.progress();
        StepRequest request = progress.request();
        if (request != null) {
            return after(request, route, errors);
        }
        List<ObjectError> all = result.visibleErrors();
        int page =
                route.from(wanted != Steps.NONE ? wanted : errors.firstStep(all, progress.quiet() ? route.last() : 0));
        return new StepPosition(route, page, progress.quiet() ? List.of() : errors.on(page, all), false);
    }

    /** The page that a post has come from, for an answer that goes into that page. */
    public static StepPosition staying(Route route, FormBindingResult result, StepRequest request) {
        StepErrors errors = new StepErrors(route.steps(), result);
        List<ObjectError> own = result.visibleErrors().stream()
                .filter(error -> errors.stepOf(error) == request.page())
                .toList();
        return new StepPosition(route, request.page(), own, request.returning());
    }

    private static StepPosition after(StepRequest request, Route route, StepErrors errors) {
        boolean returning = route.steps().hasReview() && (request.returning() || route.isReview(request.page()));
        List<ObjectError> stopping = errors.stopping(request);
        if (!stopping.isEmpty() || route.endsWith(request)) {
            int page = route.from(errors.firstStep(stopping, request.page()));
            // An error of a step that is left out has no better place.
            List<ObjectError> shown = stopping.stream()
                    .filter(error ->
                            errors.stepOf(error) == page || !route.pages().contains(errors.stepOf(error)))
                    .toList();
            return new StepPosition(route, page, shown, returning);
        } else if (!request.isForward()) {
            return new StepPosition(
                    route,
                    route.pages().contains(request.target())
                            ? request.target()
                            : route.from(route.before(request.target())),
                    List.of(),
                    returning);
        }
        int next = route.from(
                request.target() != StepRequest.NEXT
                        ? request.target()
                        : returning ? route.last() : request.page() + 1);
        // A jump stops at a step on the way that is incomplete, and so does the way to the review.
        List<ObjectError> passed = errors.result().visibleErrors().stream()
                .filter(error -> route.pages().contains(errors.stepOf(error)) && errors.stepOf(error) < next)
                .filter(error -> route.isReview(next) || errors.stepOf(error) > request.page())
                .toList();
        int page = errors.firstStep(passed, next);
        return new StepPosition(route, page, page < request.page() ? errors.on(page, passed) : List.of(), returning);
    }

    public boolean isReview() {
        return route.isReview(page);
    }

    /** Whether this page has a control for a path. A field of no step is on every page. */
    public boolean shows(PropertyPath path) {
        int step = route.steps().holding(path);
        return step == page || step == Steps.NONE;
    }
}
