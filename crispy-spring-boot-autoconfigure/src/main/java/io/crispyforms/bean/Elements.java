package io.crispyforms.bean;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;
import org.springframework.util.ObjectUtils;

/** Treats arrays and collections alike. */
public final class Elements {

    private Elements() {}

    /** The elements of an array or collection, in a list of their own. Null has none. */
    public static List<@Nullable Object> of(@Nullable Object plural) {
        if (plural instanceof Collection<?> collection) {
            return new ArrayList<>(collection);
        }
        return new ArrayList<>(Arrays.asList(ObjectUtils.toObjectArray(plural)));
    }

    /** A new array or collection, sorted as the former one was. A list or array keeps a null in its place, so that later indexes hold. */
    @SuppressWarnings("unchecked") // The comparator is given only the set's own kind of element.
    public static Object create(
            Class<?> type, Class<?> elementType, @Nullable Object former, List<@Nullable Object> elements) {
        if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), elements.size());
            for (int i = 0; i < elements.size(); i++) {
                if (elements.get(i) != null) {
                    Array.set(array, i, elements.get(i));
                }
            }
            return array;
        }
        Collection<@Nullable Object> collection =
                former instanceof SortedSet<?> sorted && type.isAssignableFrom(TreeSet.class)
                        ? new TreeSet<>((Comparator<@Nullable Object>) sorted.comparator())
                        : type == Collection.class
                                ? new ArrayList<>()
                                : type == Queue.class || type == Deque.class
                                        ? new ArrayDeque<>()
                                        : CollectionFactory.createCollection(type, elementType, elements.size());
        fill(collection, elements);
        return collection;
    }

    private static void fill(Collection<@Nullable Object> collection, List<@Nullable Object> elements) {
        collection.addAll(
                collection instanceof List
                        ? elements
                        : elements.stream().filter(Objects::nonNull).toList());
    }

    /** Gives a collection other elements; false if it is immutable. */
    @SuppressWarnings("unchecked") // The elements are of the collection's own type.
    public static boolean refill(Collection<?> collection, List<@Nullable Object> elements) {
        try {
            collection.clear();
            fill((Collection<@Nullable Object>) collection, elements);
            return true;
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }

    /** Whether both hold the same objects, in the same order. */
    public static boolean same(@Nullable Object plural, List<@Nullable Object> elements) {
        List<@Nullable Object> own = of(plural);
        return own.size() == elements.size()
                && IntStream.range(0, own.size()).allMatch(i -> sameElement(own.get(i), elements.get(i)));
    }

    /** Entities may be equal by id and still differ, so only plain values are compared by {@code equals}. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean sameElement(@Nullable Object one, @Nullable Object other) {
        return one == other || (one != null && BeanShape.isPlatformType(one.getClass()) && one.equals(other));
    }
}
