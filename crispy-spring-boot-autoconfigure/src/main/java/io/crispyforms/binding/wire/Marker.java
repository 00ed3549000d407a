package io.crispyforms.binding.wire;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * The hidden parameters that say what a control alone cannot. Each is named by a prefix and a field's name. They start
 * with an underscore and, {@link #PRESENT} aside, name no property, so Spring's own binder passes over them.
 */
public enum Marker {

    /** The value that a control cannot carry whole, and what it was shown as. */
    EXACT("_exact:"),

    /** The page carried this list, even if no row is left. After rows were moved, the value is their order. */
    ROWS("_rows:"),

    /** This row or nested object exists, even if all its controls are blank. */
    KEEP("_keep:"),

    /** Which rows of a list, or which keys of a map, the page showed. See {@link SeenRows}. For a file, that it showed a stored one. */
    SEEN("_seen:"),
    /** The text that a control in a blank row started with, which a new instance may not have again. */
    INITIAL("_initial:"),
    /** A choice that was typed beside a select which holds only its chosen options. */
    OTHER("_other:"),
    /** A text that was typed without JavaScript, to search a field's choices for. */
    SEARCH("_search:"),
    /** The token of an upload that waits in the store. There can be several. */
    FILE("_file:"),

    /** The key of a file whose "Remove" box is ticked. There can be several. */
    DROP("_drop:"),

    /** The row's "Remove" box is ticked. */
    REMOVE("_remove:"),

    /** The page carried this checkbox or multiple select, even if it posts nothing. This one is Spring's convention. */
    PRESENT("_");

    /** The value of a marker that has nothing more to say. */
    public static final String ON = "on";

    /** The value of {@link #KEEP} for a row that no longer stands where it was loaded. */
    public static final String MOVED = "moved";

    private static final char SEPARATOR = '|';

    private final String prefix;

    Marker(String prefix) {
        this.prefix = prefix;
    }

    /** The name of this marker's parameter for a field. */
    public String of(String name) {
        return prefix + name;
    }

    /** The value of {@link #EXACT}. Empty exact text stands for null. */
    public static String exactValue(String exact, String shown) {
        return exact.replace(SEPARATOR, ' ') + SEPARATOR + shown;
    }

    /** The value of {@link #EXACT} for a multiple choice: the texts of its choices, in the order of the list. */
    public static String orderValue(Collection<String> texts) {
        return texts.stream().map(Marker::orderToken).collect(Collectors.joining(","));
    }

    /** Sorts posted texts by an {@link #orderValue}. Those that it does not name come last. */
    public static Comparator<String> order(String value) {
        Map<String, Integer> positions = new HashMap<>();
        for (String token : StringUtils.commaDelimitedListToStringArray(value)) {
            positions.putIfAbsent(token, positions.size());
        }
        return Comparator.comparingInt(text -> positions.getOrDefault(orderToken(text), positions.size()));
    }

    private static String orderToken(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** The exact text and the shown text, or null if the value is not one of ours. */
    public static String @Nullable [] splitExact(String value) {
        return StringUtils.split(value, String.valueOf(SEPARATOR));
    }

    static @Nullable Marker in(String parameter) {
        if (parameter.startsWith(PRESENT.prefix)) {
            for (Marker marker : values()) {
                if (parameter.startsWith(marker.prefix)) {
                    return marker;
                }
            }
        }
        return null;
    }

    String strip(String parameter) {
        return parameter.substring(prefix.length());
    }
}
