package io.crispyforms.bean;

import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** The constructor that binding uses. */
public interface Creator {

    /** Stands for an argument that is left to Kotlin's default. */
    enum Omitted {
        ARGUMENT
    }

    int parameterCount();

    /** A new instance. The cause of the exception is what the constructor threw. */
    Object create(@Nullable Object[] arguments) throws InvocationTargetException;

    /** The values that a new instance would start with, as far as they can be known without making it; else null. */
    default @Nullable PropertyValues initialValues() {
        return null;
    }
}
