package io.crispyforms.state;

import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.form.Widget;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.rules.Verdict;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.FormSchema;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.DataBinder;

/** Decides the state of each field of one form, in one request. */
public final class FieldStates {

    private final Function<FieldSchema, FieldConstraints> constraints;
    private final boolean constrained;
    private final @Nullable FieldPolicy policy;

    private final Verdict rules;

    private FieldStates(
            Function<FieldSchema, FieldConstraints> constraints,
            boolean constrained,
            @Nullable FieldPolicy policy,
            Verdict rules) {
        this.constraints = constraints;
        this.constrained = constrained;
        this.policy = policy;
        this.rules = rules;
    }

    /**
     * The states of a form.
     *
     * @param groups the validation groups; with none, the form's own
     * @param binder the binder after the {@code @InitBinder} methods have run, if its allowed fields count
     */
    public static FieldStates of(FormSchema schema, List<Class<?>> groups, @Nullable DataBinder binder) {
        return new FieldStates(
                schema.constraints(groups), true, binder == null ? null : FieldPolicy.of(binder), Verdict.NONE);
    }

    /** These states, under what a form's rules have decided. */
    public FieldStates under(Verdict verdict) {
        return verdict.isEmpty() ? this : new FieldStates(constraints, constrained, policy, verdict);
    }

    public Verdict rules() {
        return rules;
    }

    /** The states of a form that is not validated, as when its class also serves a search. */
    public static FieldStates unconstrained() {
        return new FieldStates(field -> FieldConstraints.NONE, false, null, Verdict.NONE);
    }

    public FieldConstraints constraints(FieldSchema field) {
        return constraints.apply(field);
    }

    /**
     * The state of a field at one place in the form.
     *
     * @param path with the index that each row had when it was loaded
     * @param holder the state of the object or list that the field is in
     * @param stored whether the object comes from a store, which alone sets its generated id and its version
     */
    public FieldState of(FieldSchema field, PropertyPath path, FieldState holder, boolean stored) {
        FieldSchema element = field.element();
        boolean readOnly = holder.readOnly()
                || field.isReadOnly()
                || (stored && (field.isGeneratedId() || field.isVersion()))
                || isSuppressed(field, path);
        return new FieldState(
                (element != null ? element : field).widget() == Widget.HIDDEN,
                readOnly,
                !readOnly && (demandsValue(field) || rules.requires(field, path)),
                holder.absent() || (rules.hides(field, path) && !field.isVersion()));
    }

    /** Whether an {@code @InitBinder} method or a rule keeps the request from changing anything in a field. */
    public boolean isSuppressed(FieldSchema field, PropertyPath path) {
        return (policy != null && !policy.allows(field, path)) || rules.locks(field, path);
    }

    /** Whether the field's value may be one that this visitor is not meant to know. */
    public boolean mayBeSecret(FieldSchema field, PropertyPath path) {
        return rules.hides(field, path) || (policy != null && !field.isReadOnly() && !policy.allows(field, path));
    }

    /** Whether a state can depend on more than the field's class. */
    public boolean hasPolicy() {
        return policy != null || !rules.isEmpty();
    }

    /** Whether rows may come, go and move in a list. The fields in its rows may be open though it is not. */
    public boolean isResizable(PropertyPath list) {
        return policy == null || policy.allows(list);
    }

    /** Whether the visitor must fill a field in, if it is editable. */
    public boolean demandsValue(FieldSchema field) {
        if (field.isAlwaysCarried() || field.isGeneratedId()) {
            return false;
        } else if (constrained && field.isMarkedRequired()) {
            return true;
        } else if (field.widget() == Widget.CHECKBOX) {
            return constraints(field).mustBeTrue();
        }
        return constraints(field).isRequired()
                || field.needsValue()
                || (field.type().isPrimitive() && field.type() != char.class && !field.isRow());
    }

    /** Whether a field is empty though its class or a rule demands a value. What a constraint demands is the validator's business. */
    public boolean lacksValue(FieldSchema field, PropertyPath path, FieldState state, @Nullable Object held) {
        Object value = field instanceof FileField file ? file.remaining(held) : held;
        boolean marked = field.isMarkedRequired() || rules.requires(field, path);
        boolean empty = ObjectUtils.isEmpty(value)
                || (value instanceof String text && text.isBlank())
                || (field.widget() == Widget.CHECKBOX && Boolean.FALSE.equals(value));
        return state.required() && (marked ? empty : (field.needsValue() && value == null));
    }
}
