package io.crispyforms.schema;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.path.PropertyPath;
import java.util.List;
import java.util.stream.Stream;

/** The paths of {@code fields} and {@code exclude}, relative to one object. */
record Picks(List<String> fields, List<String> exclude) {

    static final Picks ALL = new Picks(List.of(), List.of());

    static List<String> heads(List<String> paths) {
        return paths.stream()
                .map(path -> new PropertyPath(path).head())
                .distinct()
                .toList();
    }

    /** With what an object's own annotations say. The first that names fields decides them, and exclusions add up. */
    Picks and(List<CrispyForm> annotations) {
        Picks picks = this;
        for (CrispyForm own : annotations) {
            picks = new Picks(
                    picks.fields.isEmpty() ? List.of(own.fields()) : picks.fields,
                    Stream.concat(picks.exclude.stream(), Stream.of(own.exclude()))
                            .toList());
        }
        return picks;
    }

    Picks inside(String name) {
        return new Picks(tails(fields, name + "."), tails(exclude, name + "."));
    }

    private static List<String> tails(List<String> paths, String head) {
        return paths.stream()
                .filter(path -> path.startsWith(head))
                .map(path -> path.substring(head.length()))
                .toList();
    }
}
