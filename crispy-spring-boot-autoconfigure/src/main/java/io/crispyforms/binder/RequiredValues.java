package io.crispyforms.binder;

import io.crispyforms.binding.ActiveFields;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.state.FieldState;
import org.jspecify.annotations.Nullable;

/** Enforces {@code required = true}, the rules' {@code require} and Kotlin's non-null types, on the values that binding has left. */
record RequiredValues(BindingContext context) implements ActiveFields.Visitor {
    @Override
    public void visit(
            FieldSchema field, PropertyPath path, PropertyPath loadedPath, FieldState state, @Nullable Object value) {
        if (context.states().lacksValue(field, loadedPath, state, value)
                && !context.result().hasFieldErrors(path.text())) {
            context.errors().rejectMissing(path);
        }
    }
}
