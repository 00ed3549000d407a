package io.crispyforms.schema;

import io.crispyforms.path.PropertyPath;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.BindParam;

/** Turns a path into the name of its parameter and back. They differ by the form's prefix, and by any {@code @BindParam}. */
public final class ParameterNames {

    private final String prefix;
    private final ObjectSchema root;
    private final Map<FieldSchema, String> renamed = new HashMap<>();

    ParameterNames(String prefix, ObjectSchema root) {
        this.prefix = prefix;
        this.root = root;
        root.allFields()
                .filter(field -> !of(field).equals(field.name()))
                .forEach(field -> renamed.put(field, of(field)));
    }

    static String of(FieldSchema field) {
        return Stream.of(field.property().annotations())
                .filter(BindParam.class::isInstance)
                .map(annotation -> ((BindParam) annotation).value())
                .filter(StringUtils::hasText)
                .findFirst()
                .orElse(field.name());
    }

    public String nameOf(PropertyPath path) {
        PropertyPath name = renamed.isEmpty() ? path : renamed(path);
        return prefix.isEmpty() ? name.text() : prefix + name;
    }

    /** As {@link #nameOf}, without the prefix. */
    public PropertyPath renamed(PropertyPath path) {
        PropertyPath name = PropertyPath.ROOT;
        PropertyPath at = PropertyPath.ROOT;
        for (PropertyPath.Step step : path.steps()) {
            at = at.then(step);
            name = step.bracketed() ? name.then(step) : name.child(renamed.getOrDefault(root.find(at), step.text()));
        }
        return name;
    }

    /** Null if the name lacks the prefix. A property's own name is understood too. */
    public @Nullable PropertyPath pathOf(String name) {
        return name.startsWith(prefix) ? original(name.substring(prefix.length())) : null;
    }

    /** As {@link #pathOf}, for a name without the prefix. */
    public PropertyPath original(String name) {
        return new PropertyPath(renamed.isEmpty() ? name : original(root, name));
    }

    /** A given name may hold dots, so it is matched as text and not as a step. */
    private String original(ObjectSchema object, String name) {
        String head = new PropertyPath(name).head();
        FieldSchema field = object.fields().get(head);
        for (FieldSchema candidate : object.fields().values()) {
            String given = renamed.get(candidate);
            if (given != null && (name.equals(given) || name.startsWith(given + ".") || name.startsWith(given + "["))) {
                field = candidate;
                head = given;
            }
        }
        if (field == null) {
            return name;
        }
        String rest = name.substring(head.length());
        int dot = rest.startsWith("[") ? rest.indexOf("].") + 1 : 0;
        ObjectSchema inner = field.inner();
        return field.name()
                + (inner != null && rest.startsWith(".", dot)
                        ? rest.substring(0, dot + 1) + original(inner, rest.substring(dot + 1))
                        : rest);
    }
}
