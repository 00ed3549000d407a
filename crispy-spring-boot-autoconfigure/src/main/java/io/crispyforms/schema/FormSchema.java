package io.crispyforms.schema;

import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormRules;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a form's class says. */
public final class FormSchema {

    private final ObjectSchema root;
    private final @Nullable CrispyForm annotation;
    private final ParameterNames names;
    private final boolean hasVersions;
    private final boolean demandsValues;
    private final boolean hasConditions;
    private final boolean hasSearch;
    private final boolean hasSteps;
    private final boolean hasFiles;
    private final boolean hasFormFiles;
    private final boolean live;
    private final @Nullable Class<? extends FormRules> rules;
    private final List<Class<?>> groups;
    private final ConstraintReader constraintReader;

    /** Read on first use, so that start-up does not wait for the validator. Groups come from code: the map stays small. */
    private final Map<List<Class<?>>, Map<FieldSchema, FieldConstraints>> constraints = new ConcurrentHashMap<>();

    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    FormSchema(ObjectSchema root, @Nullable CrispyForm annotation, ConstraintReader constraintReader) {
        this.root = root;
        this.annotation = annotation;
        this.constraintReader = constraintReader;
        this.names = new ParameterNames(
                annotation == null || annotation.prefix().isEmpty() ? "" : annotation.prefix() + ".", root);
        this.hasVersions = root.allFields().anyMatch(FieldSchema::isVersion);
        this.demandsValues = root.allFields().anyMatch(field -> field.isMarkedRequired() || field.needsValue());
        this.hasConditions =
                root.allFields().anyMatch(field -> !field.showWhen().isEmpty())
                        || (annotation != null
                                && Stream.of(annotation.steps())
                                        .anyMatch(step -> !step.showWhen().isEmpty()));
        this.rules = annotation == null || annotation.rules() == FormRules.class ? null : annotation.rules();
        this.live = annotation != null && annotation.live();
        this.hasSteps = annotation != null && annotation.steps().length > 0;
        this.hasSearch = root.allFields()
                .anyMatch(field ->
                        Objects.requireNonNullElse(field.element(), field).isSearchable());
        this.hasFiles = root.allFields()
                .anyMatch(field -> Objects.requireNonNullElse(field.element(), field) instanceof FileField);
        this.hasFormFiles = root.allFields().anyMatch(FileField::holdsFormFiles);
        this.groups = annotation == null ? List.of() : List.of(annotation.groups());
    }

    public Class<?> type() {
        return root.shape().type();
    }

    public ObjectSchema root() {
        return root;
    }

    public @Nullable CrispyForm annotation() {
        return annotation;
    }

    public ParameterNames names() {
        return names;
    }

    public boolean hasConditions() {
        return hasConditions;
    }

    public boolean hasSearch() {
        return hasSearch;
    }

    /** Null if the form has none. */
    public @Nullable Class<? extends FormRules> rules() {
        return rules;
    }

    public boolean isLive() {
        return live;
    }

    public boolean hasSteps() {
        return hasSteps;
    }

    public boolean hasFiles() {
        return hasFiles;
    }

    public boolean hasFormFiles() {
        return hasFormFiles;
    }

    /** Whether the script sends live requests of any kind for the form. */
    public boolean takesLiveRequests() {
        return isLive() || hasSearch || hasFormFiles;
    }

    public boolean hasVersions() {
        return hasVersions;
    }

    /** Whether any field is required by the class itself, and not by a validator. */
    public boolean demandsValues() {
        return demandsValues;
    }

    /** The rules of each field, for the given groups or, if none are given, the form's own. */
    public Function<FieldSchema, FieldConstraints> constraints(List<Class<?>> given) {
        Map<FieldSchema, FieldConstraints> all = constraints.computeIfAbsent(
                given.isEmpty() ? groups : given, active -> constraintReader.read(root, active));
        return field -> all.getOrDefault(field, FieldConstraints.NONE);
    }

    /** Something that a later stage works out from the class alone. It is worked out once, and kept under its type. */
    public <T> T derived(Class<T> type, Function<FormSchema, T> work) {
        Object known = derived.get(type);
        if (known == null) {
            known = work.apply(this);
            derived.put(type, known);
        }
        return type.cast(known);
    }

    /** What the validator takes to be now. */
    public Clock clock() {
        return constraintReader.clock();
    }
}
