package io.crispyforms.bean;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** What is known of one property while its class is being read. */
final class PropertyDraft {

    final String name;

    @Nullable
    Method getter;

    @Nullable
    Method setter;

    java.lang.reflect.@Nullable Field field;

    /** The position in the constructor, or -1. */
    int parameter = -1;

    /** The type that the constructor takes, or that Kotlin declares. Without it, the accessors and the field decide. */
    @Nullable
    ResolvableType declared;

    /** Those in places where a validator does not look: on the constructor's parameter, or in Kotlin's metadata. */
    final List<Annotation> unseen = new ArrayList<>();

    /** Constraints on type arguments that only Kotlin's metadata holds. */
    final List<Annotation> unseenOnElements = new ArrayList<>();

    boolean nonNull;
    boolean elementsNonNull;
    boolean hasDefault;
    boolean lateinit;

    PropertyDraft(String name) {
        this.name = name;
    }
}
