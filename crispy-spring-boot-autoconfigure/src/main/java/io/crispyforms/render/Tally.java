package io.crispyforms.render;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What has been rendered of a form so far, which the form element needs to know. */
final class Tally {

    boolean multipart;
    boolean hasSubmit;

    /** The parameters that a submit will post, at most. */
    int controls;

    int rows;
    int blankRows;

    private Set<String> rendered = new HashSet<>();
    private Set<String> inBody = Set.of();
    private @Nullable Set<String> inRow;

    /** Notes a field's path; false if it was rendered before. */
    boolean add(String path) {
        if (inRow != null) {
            return !rendered.contains(path) && inRow.add(path);
        }
        return !isInFormset(path) && rendered.add(path);
    }

    /** Renders a formset's row. Its fields are forgotten afterwards, since the list's own path stands for them all. */
    <T> T row(Supplier<T> work) {
        Set<String> outer = inRow;
        inRow = new HashSet<>(32);
        try {
            return work.get();
        } finally {
            inRow = outer;
        }
    }

    /** From here on, the fields rendered so far are those of the tag's body. */
    void endBody() {
        inBody = rendered.isEmpty() ? Set.of() : rendered;
        rendered = new HashSet<>(64);
    }

    boolean isInBody(String path) {
        return inBody.contains(path);
    }

    boolean isRendered(String path) {
        return rendered.contains(path) || inBody.contains(path) || isInFormset(path);
    }

    private boolean isInFormset(String path) {
        int bracket = path.indexOf('[');
        return bracket >= 0
                && (rendered.contains(path.substring(0, bracket)) || inBody.contains(path.substring(0, bracket)));
    }
}
