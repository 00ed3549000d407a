package io.crispyforms.render.resolve;

import io.crispyforms.path.PropertyPath;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fields that have a place in a form so far, so that none gets two. */
public final class PlacedFields {

    private Set<PropertyPath> placed = new HashSet<>();
    private Set<PropertyPath> inBody = Set.of();
    private @Nullable Set<PropertyPath> inRow;

    /** Notes a field's path; false if it has a place already. */
    boolean add(PropertyPath path) {
        if (inRow != null) {
            return !placed.contains(path) && inRow.add(path);
        }
        return !isInFormset(path) && placed.add(path);
    }

    /** Resolves a formset's row. Its fields are forgotten afterwards, since the list's own path stands for them all. */
    <T> T row(Supplier<T> work) {
        Set<PropertyPath> outer = inRow;
        inRow = new HashSet<>(32);
        try {
            return work.get();
        } finally {
            inRow = outer;
        }
    }

    /** From here on, the fields placed so far are those of the tag's body. */
    public void endBody() {
        inBody = placed.isEmpty() ? Set.of() : placed;
        placed = new HashSet<>(64);
    }

    boolean isInBody(PropertyPath path) {
        return !inBody.isEmpty() && inBody.contains(path);
    }

    public boolean contains(PropertyPath path) {
        return placed.contains(path) || inBody.contains(path) || isInFormset(path);
    }

    private boolean isInFormset(PropertyPath path) {
        return path.text().indexOf('[') >= 0
                && path.enclosing().stream()
                        .filter(PropertyPath::isElement)
                        .map(PropertyPath::parent)
                        .anyMatch(list -> placed.contains(list) || inBody.contains(list));
    }
}
