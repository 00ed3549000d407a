package io.crispyforms.bean;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of an object that does not exist. {@link Property#read} takes one in the object's place. */
public interface PropertyValues {

    /** By property name. */
    Map<String, @Nullable Object> values();
}
