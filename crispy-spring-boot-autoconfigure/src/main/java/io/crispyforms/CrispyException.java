package io.crispyforms;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A mistake in a form class, a layout, a template or the configuration. The message names the cause and the fix. What
 * a visitor posts never causes one.
 */
public class CrispyException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message names the cause and the fix. */
    public CrispyException(String message) {
        super(message);
    }

    /** Creates an exception that explains another. */
    public CrispyException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Reports a name that is not among the valid ones, suggesting the nearest. */
    @Internal
    public static CrispyException unknown(String problem, String name, String kind, Collection<String> valid) {
        String suggestion = valid.stream()
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .filter(nearest -> distance(name, nearest) <= Math.max(2, name.length() / 3))
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse("");
        return new CrispyException(problem + " '" + name + "'." + suggestion + " " + kind + ": "
                + (valid.isEmpty() ? "none" : String.join(", ", valid)) + ".");
    }

    /** Levenshtein distance, ignoring case. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
