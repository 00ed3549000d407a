package io.crispyforms.render;

import java.util.HashSet;
import java.util.Set;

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

    /** Notes a field's path; false if it was rendered before. */
    boolean add(String path) {
        return rendered.add(path);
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
        return rendered.contains(path) || inBody.contains(path);
    }
}
