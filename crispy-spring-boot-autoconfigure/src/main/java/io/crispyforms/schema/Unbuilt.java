package io.crispyforms.schema;

import io.crispyforms.bean.PropertyValues;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Stands for an object whose constructor refused the posted values, so that they can still be validated and shown.
 *
 * @param values by property name; a value is an {@code Unbuilt} too where a nested object was refused
 */
public record Unbuilt(Map<String, @Nullable Object> values) implements PropertyValues, Serializable {}
