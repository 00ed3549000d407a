package io.crispyforms.state;

import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import java.lang.reflect.Method;
import java.util.Objects;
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

    FieldPolicy(DataBinder binder) {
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
            return !isDisallowed(path) && allows(element, path.element(0));
        } else if (inner != null) {
            return !isDisallowed(path)
                    && inner.fields().values().stream().anyMatch(part -> allows(part, path.child(part.name())));
        }
        return allows(path) || (field.isRow() && !isDisallowed(path) && allows(path.parent()));
    }

    /** Disallowing {@code lines} protects all that is in it. With a list of allowed fields, the rest needs no protecting. */
    private boolean isDisallowed(PropertyPath path) {
        return !hasAllowList && !allows(path);
    }

    private boolean allows(PropertyPath path) {
        return Boolean.TRUE.equals(ReflectionUtils.invokeMethod(IS_ALLOWED, binder, path.text()));
    }
}
