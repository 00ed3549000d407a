package io.crispyforms.binder;

import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.binding.NestedObjects;
import io.crispyforms.form.Widget;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.state.FieldState;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Enforces {@code @CrispyField(required = true)} and Kotlin's non-null types, on the values that binding has left. */
record RequiredValues(BindingContext context) {

    void check(ObjectSchema schema, PropertyPath path, FieldState holder, @Nullable Object object) {
        FormBindingResult result = context.result();
        for (FieldSchema field :
                object == null ? List.<FieldSchema>of() : schema.fields().values()) {
            PropertyPath own = path.child(field.name());
            FieldState state = context.states().of(field, own, holder, context.isStored());
            ObjectSchema inner = field.inner();
            boolean demanded = state.required() && (field.isMarkedRequired() || field.needsValue());
            Object value = demanded || inner != null
                    ? result.input().valueOf(own, field.property().read(object))
                    : null;
            if (demanded
                    && (field.isMarkedRequired() ? isEmpty(field, value) : value == null)
                    && !result.hasFieldErrors(own.text())) {
                context.errors().rejectMissing(own);
            } else if (inner != null) {
                NestedObjects.in(field, own, value, result.input())
                        .forEach((at, nested) -> check(inner, at, state, nested));
            }
        }
    }

    private static boolean isEmpty(FieldSchema field, @Nullable Object value) {
        return ObjectUtils.isEmpty(value)
                || (value instanceof String text && text.isBlank())
                || (field.widget() == Widget.CHECKBOX && Boolean.FALSE.equals(value));
    }
}
