package io.crispyforms.state;

import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.DataBinder;

/** The allowed and disallowed fields of an {@code @InitBinder} method. Spring itself ignores them for records. */
final class FieldPolicy {

    /** Protected, but the one authority on the patterns, whose rules have changed between Spring's versions. */
    private static final Method IS_ALLOWED =
            Objects.requireNonNull(ReflectionUtils.findMethod(DataBinder.class, "isAllowed", String.class));

    static {
        ReflectionUtils.makeAccessible(IS_ALLOWED);
    }

    private final DataBinder binder;
    private final boolean hasAllowList;

    /** Null for a binder that allows everything, as most do. */
    static @Nullable FieldPolicy of(DataBinder binder) {
        boolean springs = binder.getClass().getName().startsWith("org.springframework.");
        boolean open = springs
                && !binder.isDeclarativeBinding()
                && ObjectUtils.isEmpty(binder.getAllowedFields())
                && ObjectUtils.isEmpty(binder.getDisallowedFields());
        return open ? null : new FieldPolicy(binder);
    }

    private FieldPolicy(DataBinder binder) {
        this.binder = binder;
        this.hasAllowList = !ObjectUtils.isEmpty(binder.getAllowedFields());
    }

    /** An object or list may change only if one of the values in it may. */
    boolean allows(FieldSchema field, PropertyPath path) {
        if (binder.isDeclarativeBinding() && !hasAllowList && field.property().parameter() < 0) {
            return false;
        }
        FieldSchema element = field.element();
        ObjectSchema inner = field.inner();
        if (element != null) {
            // Each row is asked for itself, so one that is locked must not lock the others.
            return allows(path) || (hasAllowList && (allows(element, path.element(0)) || namesAnElementOf(path)));
        } else if (inner != null) {
            return !isDisallowed(path)
                    && inner.fields().values().stream().anyMatch(part -> allows(part, path.child(part.name())));
        }
        return allows(path) || (!field.isProperty() && !isDisallowed(path) && allows(path.parent()));
    }

    private boolean namesAnElementOf(PropertyPath path) {
        return Stream.of(Objects.requireNonNull(binder.getAllowedFields()))
                .anyMatch(pattern -> pattern.startsWith(path + "["));
    }

    /** Disallowing {@code lines} protects all that is in it. With a list of allowed fields, the rest needs no protecting. */
    private boolean isDisallowed(PropertyPath path) {
        return !hasAllowList && !allows(path);
    }

    boolean allows(PropertyPath path) {
        return Boolean.TRUE.equals(ReflectionUtils.invokeMethod(IS_ALLOWED, binder, path.text()));
    }
}
