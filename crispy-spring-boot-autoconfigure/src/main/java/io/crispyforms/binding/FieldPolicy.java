package io.crispyforms.binding;

import io.crispyforms.schema.FieldSchema;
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

    FieldPolicy(DataBinder binder) {
        this.binder = binder;
    }

    /** An object or list may change only if one of the values in it may. */
    boolean allows(FieldSchema field, String path) {
        if (binder.isDeclarativeBinding()
                && ObjectUtils.isEmpty(binder.getAllowedFields())
                && field.property().parameter() < 0) {
            return false;
        }
        return switch (field.kind()) {
            case LIST -> !isDisallowed(path) && allows(field.row(), path + "[0]");
            case OBJECT, RANGE ->
                !isDisallowed(path)
                        && field.object().fields().values().stream()
                                .anyMatch(inner -> allows(inner, path + "." + inner.name()));
            default -> allows(path) || (field.isRow() && !isDisallowed(path) && allows(Paths.parent(path)));
        };
    }

    /** Disallowing {@code lines} protects all that is in it. With a list of allowed fields, the rest needs no protecting. */
    private boolean isDisallowed(String path) {
        return ObjectUtils.isEmpty(binder.getAllowedFields()) && !allows(path);
    }

    private boolean allows(String path) {
        return Boolean.TRUE.equals(ReflectionUtils.invokeMethod(IS_ALLOWED, binder, path));
    }
}
