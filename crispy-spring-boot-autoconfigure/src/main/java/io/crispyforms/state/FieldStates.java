package io.crispyforms.state;

import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.form.Widget;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.DataBinder;

/** Decides the state of each field of one form, in one request. */
public final class FieldStates {

    private final Function<FieldSchema, FieldConstraints> constraints;
    private final @Nullable FieldPolicy policy;

    /**
     * Starts on one request.
     *
     * @param groups the validation groups; with none, the form's own
     * @param binder the binder after the {@code @InitBinder} methods have run, if its allowed fields count
     */
    public FieldStates(FormSchema schema, List<Class<?>> groups, @Nullable DataBinder binder) {
        this.constraints = schema.constraints(groups);
        this.policy = binder == null ? null : new FieldPolicy(binder);
    }

    public FieldConstraints constraints(FieldSchema field) {
        return constraints.apply(field);
    }

    /**
     * The state of a field at one place in the form.
     *
     * @param holder the state of the object or list that the field is in
     */
    public FieldState of(FieldSchema field, PropertyPath path, FieldState holder) {
        FieldSchema element = field.element();
        boolean readOnly = holder.readOnly() || field.isReadOnly() || (policy != null && !policy.allows(field, path));
        return new FieldState(
                (element != null ? element : field).widget() == Widget.HIDDEN,
                readOnly,
                !readOnly && demandsValue(field));
    }

    private boolean demandsValue(FieldSchema field) {
        if (field.isKey()) {
            return false;
        } else if (field.widget() == Widget.CHECKBOX) {
            return constraints(field).mustBeTrue();
        }
        return constraints(field).isRequired()
                || (field.type().isPrimitive() && field.type() != char.class && !field.isRow());
    }
}
