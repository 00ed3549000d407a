package io.crispyforms.schema;

import io.crispyforms.form.CrispyForm;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that a form's class says. */
public final class FormSchema {

    private final ObjectSchema root;
    private final @Nullable CrispyForm annotation;
    private final String prefix;
    private final List<Class<?>> groups;
    private final RuleReader ruleReader;

    /** Read on first use, so that start-up does not wait for the validator. Groups come from code: the map stays small. */
    private final Map<List<Class<?>>, Map<FieldSchema, Rules>> rules = new ConcurrentHashMap<>();

    FormSchema(ObjectSchema root, @Nullable CrispyForm annotation, RuleReader ruleReader) {
        this.root = root;
        this.annotation = annotation;
        this.ruleReader = ruleReader;
        this.prefix = annotation == null || annotation.prefix().isEmpty() ? "" : annotation.prefix() + ".";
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

    /** What stands before each path in a parameter's name, with its dot. */
    public String prefix() {
        return prefix;
    }

    /** The rules of each field, for the given groups or, if none are given, the form's own. */
    public Function<FieldSchema, Rules> rules(List<Class<?>> given) {
        Map<FieldSchema, Rules> all =
                rules.computeIfAbsent(given.isEmpty() ? groups : given, active -> ruleReader.read(root, active));
        return field -> all.getOrDefault(field, Rules.NONE);
    }

    /** What the validator takes to be now. */
    public Clock clock() {
        return ruleReader.clock();
    }
}
