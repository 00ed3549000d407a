package io.crispyforms.form;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An interval of numbers or dates with both ends included, rendered as a slider with two handles. A null end is open.
 * Constraints on the field apply to each end, and give the slider its bounds.
 *
 * <pre>
 * record PeopleFilter(&#64;Min(18) &#64;Max(99) Range&lt;Integer&gt; age) {}
 * </pre>
 *
 * @param low the least value, or null for no limit
 * @param high the greatest value, or null for no limit
 * @param <T> a number or date type
 */
public record Range<T extends Comparable<? super T>>(
        @Nullable T low, @Nullable T high) implements Serializable {

    /** Whether the value lies between the ends. */
    public boolean contains(T value) {
        return (low == null || low.compareTo(value) <= 0) && (high == null || high.compareTo(value) >= 0);
    }

    /** Whether low is above high, so that no value lies between them. Binding reports that as a field error. */
    public boolean inverted() {
        return low != null && high != null && low.compareTo(high) > 0;
    }
}
