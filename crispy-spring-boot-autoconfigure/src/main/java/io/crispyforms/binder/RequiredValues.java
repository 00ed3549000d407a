package io.crispyforms.binder;

import io.crispyforms.binding.ActiveFields;
import io.crispyforms.form.Widget;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.state.FieldState;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Enforces {@code required = true}, the rules' {@code require} and Kotlin's non-null types, on the values that binding has left. */
record RequiredValues(BindingContext context) implements ActiveFields.Visitor {
    @Override
    public void visit(
            FieldSchema field, PropertyPath path, PropertyPath loadedPath, FieldState state, @Nullable Object bound) {
        Object value = field instanceof FileField file ? file.remaining(bound) : bound;
        boolean marked = field.isMarkedRequired() || context.states().rules().requires(field, loadedPath);
        boolean missing = marked ? isEmpty(field, value) : field.needsValue() && value == null;
        if (state.required() && missing && !context.result().hasFieldErrors(path.text())) {
            context.errors().rejectMissing(path);
        }
    }

    private static boolean isEmpty(FieldSchema field, @Nullable Object value) {
        return ObjectUtils.isEmpty(value)
                || (value instanceof String text && text.isBlank())
                || (field.widget() == Widget.CHECKBOX && Boolean.FALSE.equals(value));
    }
}
