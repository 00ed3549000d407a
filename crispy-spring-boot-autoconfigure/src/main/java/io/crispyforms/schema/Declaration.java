package io.crispyforms.schema;

import io.crispyforms.bean.Property;
import io.crispyforms.form.CrispyField;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * What a class says of one field, whatever its kind.
 *
 * @param genericType for a row or an entry, the type of one
 * @param isCarriedOnly whether the form leaves the property out, and it is a field only because it is the version
 */
record Declaration(
        Property property,
        String path,
        ResolvableType genericType,
        Position position,
        boolean blankAsNull,
        boolean isCarriedOnly) {

    /** Where the value stands in its owner. */
    enum Position {
        PROPERTY,
        ROW,
        ENTRY,
        /** An entry of a map with enum keys, which may be missing. */
        OPTIONAL_ENTRY
    }

    /** Other libraries' annotations named {@code Version} mean other things. */
    private static final Set<String> VERSIONS =
            Set.of("jakarta.persistence.Version", "org.springframework.data.annotation.Version");

    static boolean isVersion(Property property) {
        return !property.type().isArray()
                && Stream.of(property.annotations())
                        .anyMatch(annotation ->
                                VERSIONS.contains(annotation.annotationType().getName()));
    }

    Declaration element(ResolvableType elementType, Position elementPosition) {
        return new Declaration(property, path, elementType, elementPosition, blankAsNull, isCarriedOnly);
    }

    Class<?> type() {
        return genericType.toClass();
    }

    @Nullable
    CrispyField options() {
        return property.options();
    }

    boolean isProperty() {
        return position == Position.PROPERTY;
    }

    boolean isVersion() {
        return isProperty() && isVersion(property);
    }

    /** A blank row is dropped, so it never needs a value. */
    boolean isNonNull() {
        return isProperty() ? property.isNonNull() : position == Position.ENTRY && property.hasNonNullElements();
    }
}
