package io.crispyforms.rules;

import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import java.util.Set;

/**
 * What the rules have decided. A path is a field's own, or has the indexes that its rows were loaded at.
 *
 * @param locked the read-only paths, and the hidden ones
 */
public record Verdict(Set<String> hidden, Set<String> locked, Set<String> required) {
    public static final Verdict NONE = new Verdict(Set.of(), Set.of(), Set.of());

    public boolean isEmpty() {
        return locked.isEmpty() && required.isEmpty();
    }

    public boolean hides(FieldSchema field, PropertyPath path) {
        return names(hidden, field, path);
    }

    public boolean locks(FieldSchema field, PropertyPath path) {
        return names(locked, field, path);
    }

    public boolean requires(FieldSchema field, PropertyPath path) {
        return names(required, field, path);
    }

    /** A list and its rows have one path without indexes. */
    private static boolean names(Set<String> paths, FieldSchema field, PropertyPath path) {
        return !paths.isEmpty()
                && (paths.contains(path.text()) || (field.isProperty() && paths.contains(field.path())));
    }
}
