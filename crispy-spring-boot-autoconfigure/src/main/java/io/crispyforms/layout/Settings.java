package io.crispyforms.layout;

import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/** An immutable map of options. A field reads some forty of them, so it is an array. */
@Internal
public final class Settings {

    public static final Settings NONE = new Settings(new Object[Setting.count()]);

    private final @Nullable Object[] values;

    private @Nullable Constants constants;

    /** The options that are plain values, as a key. It holds on to no layout, function or model object. */
    public record Constants(int hash, List<Object> indexesAndValues) {
        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Constants that
                    && hash == that.hash
                    && indexesAndValues.equals(that.indexesAndValues);
        }
    }

    private Settings(@Nullable Object[] values) {
        this.values = values;
    }

    /** The value that was set, or null. */
    @SuppressWarnings("unchecked") // with() takes only a T for a Setting<T>.
    public <T> @Nullable T find(Setting<T> setting) {
        return (T) values[setting.index()];
    }

    /** The value that was set, or the default. The setting must have one or the other. */
    public <T> T get(Setting<T> setting) {
        T value = find(setting);
        return value != null ? value : Objects.requireNonNull(setting.fallback());
    }

    /** The value that was set here, or else the one in the other settings. */
    public <T> T get(Setting<T> setting, Settings inherited) {
        T value = find(setting);
        return value != null ? value : inherited.get(setting);
    }

    public Constants constants() {
        Constants known = constants;
        if (known == null) {
            List<Object> plain = new ArrayList<>();
            for (int i = 0; i < values.length; i++) {
                Object value = values[i];
                if (value instanceof String
                        || value instanceof Boolean
                        || value instanceof Enum
                        || value instanceof Attributes
                        || (value != null && i == Setting.WIDGET_ATTRIBUTES.index())) {
                    plain.add(i);
                    plain.add(value);
                }
            }
            known = new Constants(plain.hashCode(), plain);
            constants = known; // Threads that race here find the same.
        }
        return known;
    }

    public <T> Settings with(Setting<T> setting, T value) {
        Assert.notNull(value, "A layout option cannot be null. Leave the call out to keep the default.");
        @Nullable Object[] copy = values.clone();
        copy[setting.index()] = value;
        return new Settings(copy);
    }

    <E> Settings adding(Setting<List<E>> setting, List<? extends E> more) {
        return with(
                setting, Stream.<E>concat(get(setting).stream(), more.stream()).toList());
    }

    <K, V> Settings putting(Setting<Map<K, V>> setting, Map<K, V> more) {
        Map<K, V> copy = new LinkedHashMap<>(get(setting));
        copy.putAll(more);
        return with(setting, Collections.unmodifiableMap(copy));
    }

    /** Lays changes over the attributes, also over those that are messages or templates. */
    Settings changing(Attributes changes) {
        Settings changed = with(Setting.ATTRIBUTES, get(Setting.ATTRIBUTES).merge(changes));
        if (get(Setting.TEXT_ATTRIBUTES).isEmpty()) {
            return changed;
        }
        Map<String, CharSequence> texts = new LinkedHashMap<>(get(Setting.TEXT_ATTRIBUTES));
        changes.names().forEach(texts::remove);
        return changed.with(Setting.TEXT_ATTRIBUTES, texts);
    }

    /** Grid classes that were meant for a horizontal form do not outlast it. */
    Settings styled(FormStyle style) {
        boolean leaves = get(Setting.STYLE) == FormStyle.HORIZONTAL && style != FormStyle.HORIZONTAL;
        return (leaves ? with(Setting.LABEL_CLASS, "").with(Setting.FIELD_CLASS, "") : this).with(Setting.STYLE, style);
    }

    /** Adds to what has been said about each kind of control. */
    Settings changingWidgets(Map<Widget, Attributes> changes) {
        Map<Widget, Attributes> all = new HashMap<>(get(Setting.WIDGET_ATTRIBUTES));
        changes.forEach((widget, attributes) -> all.merge(widget, attributes, Attributes::merge));
        return with(Setting.WIDGET_ATTRIBUTES, all);
    }

    /** These settings, with the base's for whatever is not set. */
    @SuppressWarnings("ReferenceEquality") // All others come from with(), and so hold something.
    public Settings over(Settings base) {
        if (this == NONE || base == NONE || this == base) {
            return this == NONE ? base : this;
        }
        FormStyle style = find(Setting.STYLE);
        Settings under = (style == null ? base : base.styled(style)).changing(get(Setting.ATTRIBUTES));
        @Nullable Object[] copy = values.clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] == null) {
                copy[i] = under.values[i];
            }
        }
        copy[Setting.ATTRIBUTES.index()] = under.get(Setting.ATTRIBUTES);
        if (find(Setting.TEXT_ATTRIBUTES) != null) {
            copy[Setting.TEXT_ATTRIBUTES.index()] = under.putting(Setting.TEXT_ATTRIBUTES, get(Setting.TEXT_ATTRIBUTES))
                    .get(Setting.TEXT_ATTRIBUTES);
        }
        if (find(Setting.WIDGET_ATTRIBUTES) != null) {
            copy[Setting.WIDGET_ATTRIBUTES.index()] =
                    under.changingWidgets(get(Setting.WIDGET_ATTRIBUTES)).get(Setting.WIDGET_ATTRIBUTES);
        }
        return new Settings(copy);
    }
}
