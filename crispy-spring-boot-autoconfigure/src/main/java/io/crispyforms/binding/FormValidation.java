package io.crispyforms.binding;

import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Plurals;
import io.crispyforms.schema.Unbuilt;
import jakarta.validation.groups.Default;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

/** Validates a bound form. What could not be built is validated value by value, so that no error waits for a second try. */
final class FormValidation {

    private final FormSchemas schemas;
    private final FormSchema schema;
    private final FormBindingResult result;
    private final Object[] hints;

    FormValidation(FormSchemas schemas, FormSchema schema, FormBindingResult result, Object[] hints) {
        this.schemas = schemas;
        this.schema = schema;
        this.result = result;
        this.hints = hints;
    }

    static List<Class<?>> groups(Object[] hints) {
        List<Class<?>> groups = Stream.of(hints)
                .filter(Class.class::isInstance)
                .<Class<?>>map(hint -> (Class<?>) hint)
                .toList();
        return groups.isEmpty() ? List.of(Default.class) : groups;
    }

    void run(List<org.springframework.validation.Validator> validators) {
        Map<String, @Nullable Object> standIns = result.input().standIns();
        Object target = result.getTarget();
        if (target != null) {
            result.validating(
                    error -> !standIns.isEmpty()
                            && Paths.enclosing(error.getField()).stream().anyMatch(standIns::containsKey),
                    () -> validators.forEach(
                            validator -> ValidationUtils.invokeValidator(validator, target, result, hints)));
        }
        jakarta.validation.Validator constraints = standIns.isEmpty() ? null : schemas.validator();
        if (constraints != null) {
            SpringValidatorAdapter validator = new SpringValidatorAdapter(constraints);
            standIns.forEach((path, value) -> standIn(validator, path, value));
            result.setNestedPath("");
        }
    }

    private void standIn(SpringValidatorAdapter validator, String path, @Nullable Object value) {
        FieldSchema field = schema.root().find(path);
        if (field == null) {
            object(validator, schema.root(), path, value);
            return;
        }
        String parent = Paths.parent(path);
        FieldSchema owner = schema.root().find(parent);
        field(validator, owner == null ? schema.root() : owner.object(), parent, field, value);
    }

    private void object(SpringValidatorAdapter validator, ObjectSchema object, String path, @Nullable Object value) {
        if (value instanceof Unbuilt) {
            object.fields()
                    .values()
                    .forEach(field -> field(
                            validator, object, path, field, field.property().read(value)));
        } else if (value != null) {
            Map<String, @Nullable Object> standIns = result.input().standIns();
            result.setNestedPath(path);
            // A bean in here may hold stale values of its own, which have their own stand-ins.
            result.validating(
                    error -> Paths.enclosing(error.getField()).stream()
                            .anyMatch(above -> above.length() > path.length() && standIns.containsKey(above)),
                    () -> validator.validate(value, result, hints));
        }
    }

    private void field(
            SpringValidatorAdapter validator,
            ObjectSchema owner,
            String ownerPath,
            FieldSchema field,
            @Nullable Object value) {
        // Posted rows are a List, which only a property of that type can be checked against.
        boolean fits = value == null || ClassUtils.isAssignableValue(field.type(), value);
        if (fits && !(value == null && field.type().isPrimitive())) {
            result.setNestedPath(ownerPath);
            validator.validateValue(owner.shape().type(), field.name(), value, result, hints);
        }
        ObjectSchema inner = field.inner();
        if (inner == null || !schema.rules(groups(hints)).apply(field).isCascaded()) {
            return;
        }
        String path = Paths.child(ownerPath, field.name());
        List<@Nullable Object> objects =
                field.kind() == Kind.LIST ? Plurals.elements(value) : Collections.singletonList(value);
        for (int i = 0; i < objects.size(); i++) {
            object(validator, inner, field.kind() == Kind.LIST ? Paths.row(path, i) : path, objects.get(i));
        }
    }
}
