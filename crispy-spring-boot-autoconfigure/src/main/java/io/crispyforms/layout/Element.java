package io.crispyforms.layout;

import io.crispyforms.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A built-in layout object.
 *
 * @param <S> the concrete type, so that calls chain
 */
public abstract sealed class Element<S extends Element<S>> extends Styled<S> implements LayoutObject
        permits Container, Field, Formset, Button, Hidden, Html, Fragment, Alert {

    Element(Settings settings, Function<Settings, S> copier) {
        super(settings, copier);
    }

    /** The path of the field that this object stands for, or null if it stands for none. */
    public @Nullable String fieldName() {
        return settings().find(Setting.NAME);
    }

    /** An object of this type with other options. */
    @Internal
    public S withSettings(Settings settings) {
        return copy(settings);
    }

    /** The factory's name and arguments, as in {@code row(firstName, lastName)}. */
    @Override
    public String toString() {
        List<Object> arguments = new ArrayList<>(settings().get(Setting.CHILDREN));
        String name = fieldName();
        if (name != null && this instanceof Field) {
            return name;
        }
        Stream.of(Setting.NAME, Setting.LABEL, Setting.CONTENT, Setting.FRAGMENT)
                .map(settings()::find)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(text -> arguments.add(0, "'" + text + "'"));
        return StringUtils.uncapitalize(getClass().getSimpleName()) + "("
                + StringUtils.collectionToDelimitedString(arguments, ", ") + ")";
    }
}
