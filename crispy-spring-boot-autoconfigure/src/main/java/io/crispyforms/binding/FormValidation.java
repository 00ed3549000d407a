package io.crispyforms.binding;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import io.crispyforms.bean.Proxies;
import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.constraint.ValidationGroups;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.RangeField;
import io.crispyforms.schema.SingleField;
import io.crispyforms.schema.Unbuilt;
import io.crispyforms.state.FieldStates;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.groups.Default;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

/** Validates a bound form. What could not be built is validated value by value, so that no error waits for a second try. */
@Internal
public final class FormValidation {

    private final FormSchemas schemas;
    private final Set<String> thinned = new HashSet<>();
    private final FormSchema schema;
    private final FormBindingResult result;
    private final FieldStates states;
    private final Object[] hints;
    private Map<String, @Nullable Object> standIns = Map.of();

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
        Object target = result.getTarget();
        standIns = schema.hasFormFiles()
                ? withoutRemovedFiles(target)
                : result.input().standIns();
        if (target != null) {
            result.validating(
                    error -> !standIns.isEmpty()
                            && isStale(error, PropertyPath.ROOT, true)
                            // What the application's own validator says of a removed file stands.
                            && (error.contains(ConstraintViolation.class) || !thinned.contains(error.getField())),
                    () -> validators.forEach(validator -> validate(validator, target)));
        }
        jakarta.validation.Validator constraints = standIns.isEmpty() ? null : schemas.validator();
        if (constraints != null) {
            SpringValidatorAdapter validator = new SpringValidatorAdapter(constraints);
            standIns.forEach((path, value) -> standIn(validator, new PropertyPath(path), value));
            result.setNestedPath("");
            result.setValidated(thinned);
        }
    }

    /** The stand-ins, and for each field with a removed file, the value that it will have without that. */
    @SuppressWarnings("ReferenceEquality")
    private Map<String, @Nullable Object> withoutRemovedFiles(@Nullable Object target) {
        FormInput input = result.input();
        Map<String, @Nullable Object> all = new LinkedHashMap<>(input.standIns());
        NestedObjects.walk(
                schema.root(),
                PropertyPath.ROOT,
                input.valueOf(PropertyPath.ROOT, target),
                input,
                (field, path, value) -> {
                    if (field instanceof FileField file && file.remaining(value) != value) {
                        // A validator takes a map as a whole.
                        PropertyPath whole = file.isProperty() ? path : path.parent();
                        Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
                        if (!file.isProperty() && result.getRawFieldValue(whole.text()) instanceof Map<?, ?> map) {
                            map.forEach((key, entry) -> entries.put(key, file.remaining(entry)));
                        }
                        all.put(whole.text(), file.isProperty() ? file.remaining(value) : entries);
                        thinned.addAll(List.of(path.text(), whole.text()));
                    }
                });
        return all;
    }

    private void validate(org.springframework.validation.Validator validator, Object target) {
        try {
            ValidationUtils.invokeValidator(validator, Proxies.target(target), result, hints);
        } catch (RuntimeException e) {
            List<String> blanks = result.input().blanks().stream()
                    .filter(path ->
                            schema.root().find(path) instanceof SingleField field && field.type() == String.class)
                    .toList();
            if (blanks.isEmpty() || !(NestedExceptionUtils.getMostSpecificCause(e) instanceof NullPointerException)) {
                throw e;
            }
            throw new CrispyException(
                    "A validator of " + schema.type().getName()
                            + " failed on null, and @CrispyForm binds blank text as null, here in '"
                            + String.join("', '", blanks)
                            + "'. Make the validator null-safe, or bind blank text as \"\" with @CrispyForm(blankAsNull = false).",
                    e);
        }
    }

    /** Whether an error is about an old value, in whose place a stand-in at or below a path is shown. */
    private boolean isStale(FieldError error, PropertyPath below, boolean orAt) {
        int least = below.text().length() + (orAt ? 0 : 1);
        return new PropertyPath(error.getField())
                .enclosing().stream()
                        .anyMatch(above -> above.text().length() >= least && standIns.containsKey(above.text()));
    }

    private void standIn(SpringValidatorAdapter validator, PropertyPath path, @Nullable Object value) {
        FieldSchema field = schema.root().find(path);
        if (field == null) {
            object(validator, schema.root(), path, value, hints);
            return;
        }
        // The groups that reach the field, after each conversion on the way.
        Object[] groups = hints;
        ObjectSchema owner = schema.root();
        List<PropertyPath> above = path.parent().enclosing();
        for (int i = above.size() - 2; i >= 0; i--) {
            FieldSchema holder = Objects.requireNonNull(schema.root().find(above.get(i)));
            List<Class<?>> cascaded = states.constraints(holder).cascadedGroups();
            if (holder.isProperty() && cascaded == null && !(holder instanceof RangeField)) {
                return;
            }
            groups = cascaded == null ? groups : converted(groups, cascaded);
            owner = Objects.requireNonNull(holder.inner());
        }
        field(validator, owner, path.parent(), field, value, groups);
    }

    /** A sequence keeps its order, unless a conversion has changed what it stands for. */
    private static Object[] converted(Object[] given, List<Class<?>> cascaded) {
        return ValidationGroups.members(groups(given)).equals(cascaded) ? given : cascaded.toArray();
    }

    private void object(
            SpringValidatorAdapter validator,
            ObjectSchema object,
            PropertyPath path,
            @Nullable Object value,
            Object[] groups) {
        if (value instanceof Unbuilt) {
            object.fields()
                    .values()
                    .forEach(field -> field(
                            validator, object, path, field, field.property().read(value), groups));
        } else if (value != null) {
            result.setNestedPath(path.text());
            // A bean in here may hold stale values of its own, which have their own stand-ins.
            result.validating(
                    error -> isStale(error, path, false),
                    () -> validator.validate(Proxies.target(value), result, groups));
        }
    }

    private void field(
            SpringValidatorAdapter validator,
            ObjectSchema owner,
            PropertyPath ownerPath,
            FieldSchema field,
            @Nullable Object value,
            Object[] groups) {
        // Posted rows are a List, which only a property of that type can be checked against.
        boolean fits = value == null || ClassUtils.isAssignableValue(field.type(), value);
        if (fits
                && states.constraints(field) != FieldConstraints.NONE
                && !(value == null && field.type().isPrimitive())) {
            result.setNestedPath(ownerPath.text());
            validator.validateValue(
                    owner.shape().type(),
                    validatedName(owner, field),
                    field.property().asStored(value),
                    result,
                    groups);
        }
        ObjectSchema inner = field.inner();
        List<Class<?>> cascaded = states.constraints(field).cascadedGroups();
        if (inner != null && cascaded != null) {
            NestedObjects.in(field, ownerPath.child(field.name()), value, result.input())
                    .forEach((path, object) -> object(validator, inner, path, object, converted(groups, cascaded)));
        }
    }

    /** The name that the validator knows a field by. */
    private String validatedName(ObjectSchema owner, FieldSchema field) {
        Field stored = field.property().field();
        boolean known = Objects.requireNonNull(schemas.validator())
                        .getConstraintsForClass(owner.shape().type())
                        .getConstraintsForProperty(field.name())
                != null;
        return known || stored == null ? field.name() : stored.getName();
    }
}
