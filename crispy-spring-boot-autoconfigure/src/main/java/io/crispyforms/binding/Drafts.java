package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.bean.BeanCopier;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Elements;
import io.crispyforms.bean.Proxies;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.CollectionFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Copies a loaded object, so that a post can be bound to it and leave no trace. All that a setter could reach is copied, but
 * for entities that the form only refers to.
 */
@Internal
public final class Drafts {
    private static final int MOST_LEVELS = 12;

    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

    private final boolean detached;

    private Drafts(boolean detached) {
        this.detached = detached;
    }

    /** Copies an object.
     *
     * @param detached whether the object lives in a session, so that no persistence context can undo a change to an entity in it */
    public static @Nullable Object of(@Nullable Object loaded, ObjectSchema schema, boolean detached) {
        return new Drafts(detached).copy(loaded, schema, true, 0);
    }

    /**
     * @param schema the fields of the object, or of a collection's elements, if the form has any there
     * @param inForm whether the form shows the value, so that loading it costs nothing more
     */
    private @Nullable Object copy(@Nullable Object value, @Nullable ObjectSchema schema, boolean inForm, int level) {
        if (value == null
                || level > MOST_LEVELS
                || (!inForm && value.getClass().getName().contains("Hibernate"))
                || (!inForm && value.getClass().getName().startsWith("org.hibernate."))) {
            return value;
        } else if (copies.containsKey(value)) {
            return copies.get(value);
        } else if (value instanceof Optional<?> optional) {
            return optional.map(content -> copy(content, schema, inForm, level));
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = CollectionFactory.createApproximateMap(map, map.size());
            map.forEach((key, entry) -> copy.put(key, copy(entry, schema, inForm, level + 1)));
            return copy;
        } else if (value instanceof Collection<?> collection) {
            Collection<@Nullable Object> copy =
                    CollectionFactory.createApproximateCollection(collection, collection.size());
            collection.forEach(element -> copy.add(copy(element, schema, inForm, level + 1)));
            return copy;
        } else if (value instanceof Object[] array) {
            Object[] copy = array.clone();
            Arrays.setAll(copy, i -> copy(array[i], schema, inForm, level + 1));
            return copy;
        }
        boolean own = BeanShape.hasProperties(value.getClass())
                && !value.getClass().getName().matches("(org\\.springframework|io\\.crispyforms\\.form)\\..*");
        return own && (schema != null || (!inForm && (detached || !isEntity(value))))
                ? object(value, schema, level)
                : value;
    }

    private static boolean isEntity(Object value) {
        return BeanCopier.fields(value).stream()
                .flatMap(field -> Stream.of(field.getAnnotations()))
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().matches("(Embedded)?Id"));
    }

    private Object object(Object value, @Nullable ObjectSchema schema, int level) {
        boolean record = value.getClass().isRecord();
        Object copy = record ? value : BeanCopier.twin(value);
        copies.put(value, copy);
        copies.put(Proxies.target(value), copy);
        List<@Nullable Object> components = new ArrayList<>();
        boolean changed = false;
        for (Field field : BeanCopier.fields(copy)) {
            FieldSchema shown = schema == null ? null : schema.storedAs(field.getName());
            Object held = ReflectionUtils.getField(field, copy);
            Object own = copy(held, shown == null ? null : shown.inner(), shown != null, level + 1);
            own = ClassUtils.isAssignableValue(field.getType(), own) ? own : held;
            components.add(own);
            // A record's collections are replaced and never changed, so only the beans in them need a copy.
            changed |= !(held instanceof Collection
                    ? Elements.same(held, Elements.of(own))
                    : Elements.same(new Object[] {held}, Collections.singletonList(own)));
            if (!record) {
                ReflectionUtils.setField(field, copy, own);
            }
        }
        return record && changed ? rebuilt(value, components) : copy;
    }

    private static Object rebuilt(Object record, List<@Nullable Object> components) {
        Class<?>[] types = Stream.of(record.getClass().getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return BeanUtils.instantiateClass(record.getClass().getDeclaredConstructor(types), components.toArray());
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
