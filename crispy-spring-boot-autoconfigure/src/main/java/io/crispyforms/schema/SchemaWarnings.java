package io.crispyforms.schema;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.KotlinDetector;

/** Says, once for each class, where it will not do what it seems to say. The form works, so none of this stops start-up. */
public final class SchemaWarnings {

    private static final Log LOG = LogFactory.getLog("io.crispyforms");

    private SchemaWarnings() {}

    static void log(ObjectSchema root) {
        Class<?> form = root.shape().type();
        List<FieldSchema> fields = root.allFields().toList();
        List<ObjectSchema> objects = Stream.concat(
                        Stream.of(root), fields.stream().map(FieldSchema::inner).filter(Objects::nonNull))
                .toList();
        List<String> ignored = fields.stream()
                .filter(field -> !field.property().ignoredConstraints().isEmpty())
                .map(field -> String.join(" ", field.property().ignoredConstraints()) + " on '" + field.path() + "'")
                .toList();
        boolean kotlin = objects.stream()
                .anyMatch(object -> KotlinDetector.isKotlinType(object.shape().type()));
        warn(
                form,
                ignored,
                "has constraints that the validator ignores",
                kotlin
                        ? "Write them with @field:, as in @field:NotBlank. For those on a type argument, compile with -Xemit-jvm-type-annotations."
                        : "Move them from the constructor's parameters to the fields.");
        if (kotlin && !KotlinDetector.isKotlinReflectPresent()) {
            LOG.warn(
                    "Form " + form.getName()
                            + " is written in Kotlin, but its defaults and nullability cannot be read. Add the dependency org.jetbrains.kotlin:kotlin-reflect.");
        }
        warn(
                form,
                fields.stream()
                        .filter(field -> field.isGeneratedId() && !field.isReadOnly() && !field.isKey())
                        .map(field -> "'" + field.path() + "'")
                        .toList(),
                "has a generated id among its fields",
                "A loaded entity keeps its id, but a new one takes any that a request sends. Leave it out with @CrispyForm(exclude = ...), or mark it @CrispyField(readOnly = true) or, in a row, key = true.");
        warn(
                form,
                fields.stream()
                        .filter(field -> field.property().isPrivate()
                                && field.property().options() == null
                                && !(field instanceof PasswordField))
                        .map(field -> "'" + field.path() + "'")
                        .toList(),
                "shows and binds constructor parameters that have no getter",
                "Leave out those that are secret with @CrispyForm(exclude = ...), and give the others a getter or @CrispyField.");
        if (FormSchemas.annotations(form).isEmpty()) {
            Stream<String> readOnly = fields.stream()
                    .filter(field -> field.isReadOnly()
                            && !field.isVersion()
                            && field.property().isWritable())
                    .map(FieldSchema::path);
            Stream<String> excluded = fields.stream().flatMap(SchemaWarnings::leftOut);
            boundBySpring(form, Stream.concat(readOnly, excluded).toList());
        }
    }

    /** Warns that a class has properties which the page protects, and Spring's own binder does not. */
    public static void boundBySpring(Class<?> form, List<String> paths) {
        warn(
                form,
                paths.stream().map(path -> "'" + path + "'").toList(),
                "is bound by Spring, which lets a request set what is excluded or read-only",
                form.isInterface()
                        ? "Load the object in an @ModelAttribute method, or declare the parameter as a class."
                        : "Annotate " + form.getSimpleName() + " with @CrispyForm.");
    }

    /** Warns, once for each class, that a page has shown a stored file of which the post's handler knows nothing. */
    public static void fileNotLoaded(FormSchema form, String path) {
        form.derived(SchemaWarnings.class, schema -> {
            warn(
                    schema.type(),
                    List.of("'" + path + "'"),
                    "was shown with a stored file, but was not loaded for the post",
                    "Load the object in an @ModelAttribute method, or the handler cannot tell a kept file from none.");
            return new SchemaWarnings();
        });
    }

    private static Stream<String> leftOut(FieldSchema holder) {
        ObjectSchema inner = holder.inner();
        return inner == null
                ? Stream.empty()
                : inner.shape().properties().values().stream()
                        .filter(property ->
                                property.isWritable() && !inner.fields().containsKey(property.name()))
                        .map(property -> holder.path() + "." + property.name());
    }

    private static void warn(Class<?> form, List<String> places, String problem, String fix) {
        if (!places.isEmpty()) {
            LOG.warn("Form " + form.getName() + " " + problem + ": " + String.join(", ", places) + ". " + fix);
        }
    }
}
