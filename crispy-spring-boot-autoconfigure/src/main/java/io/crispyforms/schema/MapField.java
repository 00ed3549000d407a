package io.crispyforms.schema;

import io.crispyforms.CrispyException;
import io.crispyforms.form.Widget;
import io.crispyforms.path.PropertyPath;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;

/** A map, with a field for each entry. The keys are those of the loaded map or of an enum, and never a request's. */
public final class MapField extends FieldSchema {

    private final Class<?> keyType;
    private final FieldSchema entry;

    MapField(Declaration declaration, Class<?> keyType, FieldSchema entry) {
        super(declaration, Widget.AUTO, entry.valueType(), false);
        this.keyType = keyType;
        this.entry = entry;
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.map(this);
    }

    @Override
    public FieldSchema element() {
        return entry;
    }

    @Override
    public @Nullable ObjectSchema inner() {
        return entry.inner();
    }

    /** Whether every possible key has a field, so that an entry can come and go. */
    public boolean hasEnumKeys() {
        return keyType.isEnum();
    }

    /** The keys that have a field, in order, by what stands for each between the brackets of a path. */
    public Map<String, Object> keys(@Nullable Object map) {
        Collection<?> all = hasEnumKeys()
                ? List.of(keyType.getEnumConstants())
                : map instanceof Map<?, ?> given ? given.keySet() : List.of();
        Map<String, Object> keys = new LinkedHashMap<>();
        for (Object key : all) {
            if (key != null && keys.put(PropertyPath.keyOf(key), key) != null) {
                throw new CrispyException("Two keys of the map '" + path() + "' have the text '" + key + "'. Give "
                        + keyType.getName() + " a toString that tells them apart.");
            }
        }
        return keys;
    }

    /** A map of the field's type with the same entries in the same order, which can be changed. */
    public Map<Object, @Nullable Object> copyOf(@Nullable Object map) {
        Map<Object, @Nullable Object> copy = CollectionFactory.createApproximateMap(map, 16);
        if (!type().isInstance(copy)) {
            copy = type() == ConcurrentMap.class
                    ? new ConcurrentHashMap<>()
                    : type() == ConcurrentNavigableMap.class
                            ? new ConcurrentSkipListMap<>()
                            : CollectionFactory.createMap(type(), keyType, 16);
        }
        if (map instanceof Map<?, ?> given) {
            copy.putAll(given);
        }
        return copy;
    }
}
