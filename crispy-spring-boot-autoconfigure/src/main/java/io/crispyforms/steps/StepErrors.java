package io.crispyforms.steps;

import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.binding.StepProgress;
import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.form.Widget;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.step.Steps;
import jakarta.validation.ConstraintViolation;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** A form's errors by the steps that hold them. The whole form is validated each time, and only some of its errors count. */
record StepErrors(Steps steps, FormBindingResult result) {

    private static final Set<String> LOST_FILE = Set.of("fileLost", "fileSize", "fileType", "fileStore");

    int stepOf(ObjectError error) {
        return error instanceof FieldError located ? steps.holding(new PropertyPath(located.getField())) : Steps.NONE;
    }

    /** The first step with one of these errors, or the fallback. */
    int firstStep(List<ObjectError> errors, int fallback) {
        return errors.stream()
                .mapToInt(this::stepOf)
                .filter(step -> step != Steps.NONE)
                .min()
                .orElse(fallback);
    }

    /** Those of a step, and those of none. */
    List<ObjectError> on(int page, List<ObjectError> errors) {
        return errors.stream()
                .filter(error -> stepOf(error) == page || stepOf(error) == Steps.NONE)
                .toList();
    }

    /** The errors that keep a post from going where it asks to. */
    List<ObjectError> stopping(StepRequest request) {
        List<ObjectError> all = result.visibleErrors();
        StepProgress progress = result.progress();
        return progress.last()
                ? all
                : IntStream.range(0, all.size())
                        .filter(i -> wouldLoseInput(all.get(i), request.page())
                                || (request.isForward() && isDue(all.get(i), i >= progress.checked(), request.page())))
                        .mapToObj(all::get)
                        .toList();
    }

    /** A handler may find fault with a later step that is only not filled in yet. Spring's method validation also comes late. */
    private boolean isDue(ObjectError error, boolean late, int page) {
        return (late && !error.contains(ConstraintViolation.class)) ? stepOf(error) <= page : stepOf(error) == page;
    }

    /**
     * Whether the next page could not carry what the error is about, so that it would be gone unseen: a refused file, an
     * earlier choice that is no longer offered, a newer version, or rows that could not be matched.
     */
    private boolean wouldLoseInput(ObjectError error, int page) {
        String code = Objects.toString(error.getCode(), "");
        if (!(error instanceof FieldError located)) {
            return code.startsWith("crispy.") && !code.equals("crispy.refused");
        }
        FormSchema schema = result.schema();
        FieldSchema field = schema == null ? null : schema.root().find(located.getField());
        return LOST_FILE.contains(code)
                || (code.equals("typeMismatch")
                        && field != null
                        && (field.widget() == Widget.HIDDEN
                                || field instanceof FileField
                                || (field.choices() != null && stepOf(error) < page)));
    }
}
