package io.crispyforms.binder;

import io.crispyforms.bean.Elements;
import io.crispyforms.schema.FieldSchema;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outcome for a collection or a map, which may go into the one that is there or into a new one. */
sealed interface Collected {

    /** False if a row could not be built or matched, so that the collection must stay as it is. */
    boolean usable();

    /** What was entered, for showing it again. */
    Object shown();

    /** A new value of the field's type. */
    Object create(FieldSchema field, @Nullable Object former);

    /** Changes the value that is there; false if it is immutable. */
    boolean applyTo(Object held);

    record Rows(List<@Nullable Object> shown, boolean usable) implements Collected {

        @Override
        public Object create(FieldSchema field, @Nullable Object former) {
            return field.collect(former, shown);
        }

        @Override
        public boolean applyTo(Object held) {
            // A hash set no longer finds a row whose values were edited, until it is filled again.
            boolean intact = !(held instanceof Set<?> set)
                    || shown.stream().filter(Objects::nonNull).allMatch(set::contains);
            return (intact && Elements.same(held, shown))
                    || (held instanceof Collection<?> collection && Elements.refill(collection, shown));
        }
    }

    record Entries(Map<Object, @Nullable Object> shown, List<Object> changedKeys, boolean usable) implements Collected {

        @Override
        public Object create(FieldSchema field, @Nullable Object former) {
            return shown;
        }

        @Override
        @SuppressWarnings("unchecked") // The keys and values are of the map's own types.
        public boolean applyTo(Object held) {
            try {
                changedKeys.forEach(
                        key -> put((Map<Object, @Nullable Object>) held, key, shown.get(key), shown.containsKey(key)));
                return true;
            } catch (UnsupportedOperationException immutable) {
                return false;
            }
        }

        /** A map that takes no null loses the key. */
        static void put(Map<Object, @Nullable Object> map, Object key, @Nullable Object value, boolean keepsKey) {
            if (value == null
                    && (!keepsKey
                            || map instanceof java.util.concurrent.ConcurrentMap
                            || map instanceof java.util.Dictionary)) {
                map.remove(key);
            } else {
                map.put(key, value);
            }
        }
    }
}
