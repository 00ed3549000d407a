package io.crispyforms.binding;

import io.crispyforms.Internal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spring's property paths: {@code lines[0].sku}. The form itself has the empty path. */
@Internal
public final class Paths {

    private Paths() {}

    public static String child(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    public static String row(String path, Object index) {
        return path + "[" + index + "]";
    }

    /** The path one step up: {@code lines[0]} for {@code lines[0].sku}, and {@code lines} for that. */
    public static String parent(String path) {
        return path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
    }

    /** The index that a row's path ends with, or null if it is no number. */
    public static @Nullable Long index(String rowPath) {
        return ParameterTree.index(rowPath.substring(rowPath.lastIndexOf('[') + 1, rowPath.length() - 1));
    }

    /** The path itself and all above it, up to the empty one. */
    public static List<String> enclosing(String path) {
        List<String> paths = new ArrayList<>();
        for (String at = path; !at.isEmpty(); at = parent(at)) {
            paths.add(at);
        }
        paths.add("");
        return paths;
    }
}
