package io.crispyforms.steps;

import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.step.Steps;
import java.util.OptionalInt;
import org.springframework.validation.BindingResult;

/**
 * Tells a handler how far a form in steps has come.
 *
 * <pre>{@code
 * if (FormSteps.completed(errors).isPresent()) drafts.save(application);
 * }</pre>
 */
public final class FormSteps {

    private FormSteps() {}

    /**
     * The step that this post has completed, counted from 1 among all of the class's steps. It is empty after Back, after a
     * post with an error in that step, and after the review. The fields of the other steps may be invalid.
     */
    public static OptionalInt completed(BindingResult errors) {
        if (!(errors instanceof FormBindingResult result)) {
            return OptionalInt.empty();
        }
        StepRequest request = result.progress().request();
        FormSchema schema = result.schema();
        if (request == null || schema == null || !request.isForward() || result.getTarget() == null) {
            return OptionalInt.empty();
        }
        StepErrors all = new StepErrors(Steps.of(schema), result);
        boolean done = request.page() < all.steps().size()
                && all.on(request.page(), all.stopping(request)).isEmpty();
        return done ? OptionalInt.of(request.page() + 1) : OptionalInt.empty();
    }
}
