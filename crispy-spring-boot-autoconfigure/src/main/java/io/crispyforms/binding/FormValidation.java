package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Unbuilt;
import io.crispyforms.state.FieldStates;
import jakarta.validation.groups.Default;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

/** Validates a bound form. What could not be built is validated value by value, so that no error waits for a second try. */
@Internal
public final class FormValidation {

    private final FormSchemas schemas;
    private final FormSchema schema;
    private final FormBindingResult result;
    private final FieldStates states;
    private final Object[] hints;

    public FormValidation(
            FormSchemas schemas, FormSchema schema, FormBindingResult result, FieldStates states, Object[] hints) {
        this.states = states;
        this.schemas = schemas;
        this.schema = schema;
        this.result = result;
        this.hints = hints;
    }

    public static List<Class<?>> groups(Object[] hints) {
        List<Class<?>> groups = Stream.of(hints)
                .filter(Class.class::isInstance)
                .<Class<?>>map(hint -> (Class<?>) hint)
                .toList();
        return groups.isEmpty() ? List.of(Default.class) : groups;
    }

    public void run(List<org.springframework.validation.Validator> validators) {
        Map<String, @Nullable Object> standIns = result.input().standIns();
        Object target = result.getTarget();
        if (target != null) {
            result.validating(
                    error -> !standIns.isEmpty() && isStale(error, PropertyPath.ROOT, true),
                    () -> validators.forEach(
                            validator -> ValidationUtils.invokeValidator(validator, target, result, hints)));
        }
        jakarta.validation.Validator constraints = standIns.isEmpty() ? null : schemas.validator();
        if (constraints != null) {
            SpringValidatorAdapter validator = new SpringValidatorAdapter(constraints);
            standIns.forEach((path, value) -> standIn(validator, new PropertyPath(path), value));
            result.setNestedPath("");
        }
    }

    /** Whether an error is about an old value, in whose place a stand-in at or below a path is shown. */
    private boolean isStale(FieldError error, PropertyPath below, boolean orAt) {
        int least = below.text().length() + (orAt ? 0 : 1);
        return new PropertyPath(error.getField())
                .enclosing().stream()
                        .anyMatch(above -> above.text().length() >= least
                                && result.input().standIns().containsKey(above.text()));
    }

    private void standIn(SpringValidatorAdapter validator, PropertyPath path, @Nullable Object value) {
        FieldSchema field = schema.root().find(path);
        if (field == null) {
            object(validator, schema.root(), path, value);
            return;
        }
        FieldSchema holder = schema.root().find(path.parent());
        field(
                validator,
                holder == null ? schema.root() : Objects.requireNonNull(holder.inner()),
                path.parent(),
                field,
                value);
    }

    private void object(
            SpringValidatorAdapter validator, ObjectSchema object, PropertyPath path, @Nullable Object value) {
        if (value instanceof Unbuilt) {
            object.fields()
                    .values()
                    .forEach(field -> field(
                            validator, object, path, field, field.property().read(value)));
        } else if (value != null) {
            result.setNestedPath(path.text());
            // A bean in here may hold stale values of its own, which have their own stand-ins.
            result.validating(error -> isStale(error, path, false), () -> validator.validate(value, result, hints));
        }
    }

    private void field(
            SpringValidatorAdapter validator,
            ObjectSchema owner,
            PropertyPath ownerPath,
            FieldSchema field,
            @Nullable Object value) {
        // Posted rows are a List, which only a property of that type can be checked against.
        boolean fits = value == null || ClassUtils.isAssignableValue(field.type(), value);
        if (fits && !(value == null && field.type().isPrimitive())) {
            result.setNestedPath(ownerPath.text());
            validator.validateValue(owner.shape().type(), field.name(), value, result, hints);
        }
        ObjectSchema inner = field.inner();
        if (inner != null && states.constraints(field).isCascaded()) {
            FormValues.objectsIn(field, ownerPath.child(field.name()), value, result.input())
                    .forEach((path, object) -> object(validator, inner, path, object));
        }
    }
}
