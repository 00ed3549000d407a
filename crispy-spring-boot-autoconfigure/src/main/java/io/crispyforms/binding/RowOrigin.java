package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.binding.wire.Marker;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a bound row came from, so that the page that shows it again can say so.
 *
 * <p>A row without a key is known only by its index in the loaded list. Once it has moved, the next request may meet
 * the list as it was (it is loaded anew) or as it is now (it lives in the session, or was saved). So the page names both
 * indexes, each with a digest of the values that the row has there, and an index counts only if its digest fits.
 *
 * @param posted the index that the row was posted under
 * @param loaded its index in the loaded list, or {@link #NONE}
 * @param before the digest of the loaded row; empty if nothing tells it from the others
 * @param after the digest of the bound row
 * @param unsavedKey the key that a new row of a loaded list gave itself, which no later request would find
 * @param number the index by which patterns and rules know the row; null in a session that 0.1.0 has stored
 */
@Internal
public record RowOrigin(
        long posted,
        int loaded,
        String before,
        String after,
        @Nullable Object unsavedKey,
        @Nullable Integer number) implements Serializable {

    /** Starts a keep marker that carries the row's key, for a key whose own control may post nothing. */
    public static final String KEY = "key:";

    public static final int NONE = -1;

    private static final Pattern PLACE = Pattern.compile("(\\d{1,9}):(\\p{XDigit}{1,8})");

    /** The index by which patterns and rules know a row. A new row has one that no loaded row has. */
    public static Object loadedIndex(@Nullable RowOrigin origin, Object shownIndex) {
        return origin == null
                ? shownIndex
                : origin.loaded() != NONE
                        ? (Object) origin.loaded()
                        : Objects.requireNonNullElse(origin.number(), Integer.MAX_VALUE);
    }

    /** The value of the keep marker, for the row shown at an index. */
    public String marker(long index) {
        if (loaded == index) {
            return Marker.ON;
        }
        return loaded == NONE || before.isEmpty() ? Marker.MOVED : loaded + ":" + before + " " + index + ":" + after;
    }

    /** The index in the loaded list that a keep marker stands for, or {@link #NONE}. */
    public static int find(@Nullable String marker, long posted, int size, IntFunction<String> digestAt) {
        if (marker == null || marker.equals(Marker.ON)) {
            return marker != null && posted < size ? (int) posted : NONE;
        }
        for (MatchResult place : PLACE.matcher(marker).results().limit(2).toList()) {
            int index = Integer.parseInt(place.group(1));
            if (index < size && place.group(2).equals(digestAt.apply(index))) {
                return index;
            }
        }
        return NONE;
    }
}
