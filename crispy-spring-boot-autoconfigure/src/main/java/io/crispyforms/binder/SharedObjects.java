package io.crispyforms.binder;

import io.crispyforms.bean.BeanCopier;
import io.crispyforms.bean.Elements;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The beans and collections that stand at more than one place in a form, as when the shipping address is the billing
 * address. Changing such a one in place would change a field that the visitor has left alone.
 */
final class SharedObjects {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private final IdentityHashMap<Object, Object> asLoaded = new IdentityHashMap<>(2);

    /** Looks at what the post speaks of, before anything is changed. */
    void scan(ObjectSchema schema, PostedNode posted, Object object) {
        for (FieldSchema field : schema.fields().values()) {
            if ((field.inner() != null || field.element() != null)
                    && posted.children().containsKey(field.name())) {
                visit(field, field.property().read(object));
            }
        }
    }

    private void visit(FieldSchema field, @Nullable Object value) {
        FieldSchema element = field.element();
        ObjectSchema object = field.inner();
        if (value == null || (element == null && object == null)) {
            return;
        } else if (!value.getClass().isRecord() && !seen.add(value)) {
            asLoaded.computeIfAbsent(value, key -> element == null ? BeanCopier.twin(value) : value);
        }
        if (element != null && object != null) {
            (value instanceof Map<?, ?> map ? map.values() : Elements.of(value)).forEach(one -> visit(element, one));
        } else if (object != null) {
            for (FieldSchema inner : object.fields().values()) {
                if (inner.inner() != null || inner.element() != null) {
                    visit(inner, inner.property().read(value));
                }
            }
        }
    }

    boolean contains(@Nullable Object value) {
        return !asLoaded.isEmpty() && asLoaded.containsKey(value);
    }

    /** An object as the page has shown it, though another place may have changed it since. */
    Object asLoaded(Object object) {
        return asLoaded.isEmpty() ? object : asLoaded.getOrDefault(object, object);
    }
}
