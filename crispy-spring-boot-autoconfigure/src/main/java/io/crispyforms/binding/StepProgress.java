package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.binding.wire.StepRequest;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Where a form in steps stands, as its {@code BindingResult} keeps it.
 *
 * @param request null if the form was not posted
 * @param checked how many errors there were before the handler ran
 * @param last whether the last page was sent
 * @param quiet whether errors only pick the step that opens, and are not shown
 */
@Internal
public record StepProgress(@Nullable StepRequest request, int checked, boolean last, boolean quiet)
        implements Serializable {

    /** The code of the error that stands for "there are more pages". No page shows it. */
    public static final String UNFINISHED = "crispy.steps.unfinished";

    public static final StepProgress OPENED = new StepProgress(null, 0, false, false);
    static final StepProgress RESUMED = new StepProgress(null, 0, false, true);
}
