package io.crispyforms.constraint;

import jakarta.validation.GroupSequence;
import java.util.List;
import java.util.stream.Stream;

/** Spells out validation groups. */
public final class ValidationGroups {

    private ValidationGroups() {}

    /** The groups, with each sequence replaced by its members, since a form must pass them all in the end. */
    public static List<Class<?>> members(List<Class<?>> groups) {
        return groups.stream().flatMap(ValidationGroups::members).distinct().toList();
    }

    private static Stream<Class<?>> members(Class<?> group) {
        GroupSequence sequence = group.isInterface() ? group.getAnnotation(GroupSequence.class) : null;
        return sequence == null ? Stream.of(group) : Stream.of(sequence.value()).flatMap(ValidationGroups::members);
    }
}
