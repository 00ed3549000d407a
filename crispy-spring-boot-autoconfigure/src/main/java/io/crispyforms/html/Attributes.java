package io.crispyforms.html;

import io.crispyforms.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Immutable changes to an element's attributes: values to set, attributes to leave out, classes to add and to take
 * away. {@link HtmlWriter} lays them over whatever a pack writes, so they work alike on every element.
 *
 * <pre>{@code
 * Attributes.NONE.with("data-role", "total").flag("readonly", locked).addClass("text-end")
 * }</pre>
 */
public final class Attributes {

    /** Changes nothing. */
    public static final Attributes NONE = new Attributes(new String[0], List.of(), List.of(), false);

    /** Names and values in turn. A null value switches the attribute off. */
    private final @Nullable String[] pairs;

    private final List<String> added;
    private final List<String> removed;
    private final boolean replacesDefaults;
    private final boolean changesClasses;

    private Attributes(@Nullable String[] pairs, List<String> added, List<String> removed, boolean replacesDefaults) {
        this.pairs = pairs;
        this.added = added;
        this.removed = removed;
        this.replacesDefaults = replacesDefaults;
        this.changesClasses = replacesDefaults || !added.isEmpty() || !removed.isEmpty();
    }

    /**
     * Sets an attribute, or leaves it out if the value is null. {@code class} adds to the classes.
     *
     * @throws io.crispyforms.CrispyException if the name is not a valid one, or the value is a URL that would run as script
     */
    public Attributes with(String name, @Nullable String value) {
        String checked = HtmlGuards.attributeName(name);
        if (checked.equals("class")) {
            return value == null ? this : addClass(value);
        }
        return put(checked, value == null ? null : HtmlGuards.attributeValue(checked, value));
    }

    /** Writes a boolean attribute such as {@code readonly}, or leaves it out. */
    public Attributes flag(String name, boolean on) {
        return with(name, on ? "" : null);
    }

    /** Adds space-separated classes to the element's own. */
    public Attributes addClass(String classes) {
        return classes.isBlank() ? this : merge(new Attributes(NONE.pairs, split(classes), List.of(), false));
    }

    /** Takes space-separated classes away, whether the pack or an earlier call gave them. */
    public Attributes removeClass(String classes) {
        return merge(new Attributes(NONE.pairs, List.of(), split(classes), false));
    }

    /** Makes these the element's only classes. */
    public Attributes replaceClasses(String classes) {
        return new Attributes(pairs, split(classes), List.of(), true);
    }

    /** Lays later changes over these. */
    public Attributes merge(Attributes later) {
        if (isEmpty() || later.isEmpty()) {
            return isEmpty() ? later : this;
        }
        List<String> classes = new ArrayList<>(later.replacesDefaults ? List.of() : added);
        classes.removeAll(later.removed);
        classes.removeAll(later.added);
        classes.addAll(later.added);
        List<String> gone = new ArrayList<>(removed);
        gone.addAll(later.removed);
        Attributes merged = new Attributes(pairs, classes, gone, replacesDefaults || later.replacesDefaults);
        for (int i = 0; i < later.size(); i++) {
            merged = merged.put(later.name(i), later.value(i));
        }
        return merged;
    }

    /** Whether these change nothing. */
    public boolean isEmpty() {
        return pairs.length == 0 && !changesClasses();
    }

    /** The value set for an attribute: empty for a flag that is on, null if none is set. */
    public @Nullable String get(String name) {
        int index = indexOf(name);
        return index < 0 ? null : value(index);
    }

    /** The attributes to write on an element that has the given classes of its own. */
    @Internal
    public Map<String, String> toMap(String ownClasses) {
        Map<String, String> all = new LinkedHashMap<>();
        for (int i = 0; i < size(); i++) {
            String value = value(i);
            if (value != null) {
                all.put(name(i), value);
            }
        }
        String classes = classesOver(ownClasses).strip();
        if (!classes.isEmpty()) {
            all.put("class", classes);
        }
        return all;
    }

    /** The attributes that these set or switch off, other than {@code class}. */
    @Internal
    public List<String> names() {
        List<String> names = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            names.add(name(i));
        }
        return names;
    }

    /** These, with the classes of the element that they are for among their own. */
    @Internal
    public Attributes over(String ownClasses) {
        String all = classesOver(ownClasses);
        return all.isEmpty() ? this : new Attributes(pairs, List.of(all), removed, replacesDefaults);
    }

    /** Sets the id alone. */
    @Internal
    public static Attributes id(String id) {
        return new Attributes(new String[] {"id", id}, List.of(), List.of(), false);
    }

    /** Collects attributes whose names the library itself spells, without a copy or a check for each. */
    @Internal
    public static Builder builder() {
        return new Builder();
    }

    boolean changesClasses() {
        return changesClasses;
    }

    String classesOver(String own) {
        if (!changesClasses()) {
            return own;
        } else if (own.isEmpty()) {
            return added.size() == 1 ? added.get(0) : String.join(" ", new LinkedHashSet<>(added));
        }
        Set<String> classes = new LinkedHashSet<>(replacesDefaults ? List.of() : split(own));
        removed.forEach(classes::remove);
        classes.addAll(added);
        return String.join(" ", classes);
    }

    int size() {
        return pairs.length / 2;
    }

    String name(int index) {
        return Objects.requireNonNull(pairs[index * 2]);
    }

    @Nullable
    String value(int index) {
        return pairs[index * 2 + 1];
    }

    int indexOf(String name) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (name.equals(pairs[i])) {
                return i / 2;
            }
        }
        return -1;
    }

    private Attributes put(String name, @Nullable String value) {
        int index = indexOf(name);
        int at = index < 0 ? pairs.length : index * 2;
        @Nullable String[] copy = Arrays.copyOf(pairs, Math.max(pairs.length, at + 2));
        copy[at] = name;
        copy[at + 1] = value;
        return new Attributes(copy, added, removed, replacesDefaults);
    }

    private static List<String> split(String classes) {
        return List.of(StringUtils.tokenizeToStringArray(classes, " \t\n\r\f"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attributes that
                && Arrays.equals(pairs, that.pairs)
                && added.equals(that.added)
                && removed.equals(that.removed)
                && replacesDefaults == that.replacesDefaults;
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(pairs), added, removed, replacesDefaults);
    }

    @Override
    public String toString() {
        return toMap("").toString();
    }

    /** See {@link #builder()}. Each name may be set once. */
    @Internal
    public static final class Builder {

        private String[] pairs = new String[16];
        private int length;

        private Builder() {}

        /** Sets an attribute unless the value is null. */
        public Builder set(String name, @Nullable String value) {
            if (value != null) {
                if (length == pairs.length) {
                    pairs = Arrays.copyOf(pairs, length * 2);
                }
                pairs[length++] = name;
                pairs[length++] = value;
            }
            return this;
        }

        public Builder set(String name, int value) {
            return set(name, Integer.toString(value));
        }

        public Builder flag(String name, boolean on) {
            return set(name, on ? "" : null);
        }

        public Attributes build() {
            return length == 0 ? NONE : new Attributes(Arrays.copyOf(pairs, length), List.of(), List.of(), false);
        }
    }
}
