package io.crispyforms.schema;

import io.crispyforms.CrispyException;
import io.crispyforms.form.ChoiceContext;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.BeansException;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** The choices of one render or one binding. A provider is asked once, unless it looks at a value of its own row. */
public final class Offers {

    private final Regional regional;
    private final @Nullable Messages messages;
    private final Map<FieldSchema, Offered> shared = new HashMap<>();

    /** @param messages null if no label will be shown */
    public Offers(Regional regional, @Nullable Messages messages) {
        this.regional = regional;
        this.messages = messages;
    }

    public Offered of(FieldSchema field, Scope scope) {
        Offered offers = shared.get(field);
        if (offers == null) {
            Context context = new Context(field, scope);
            offers = Objects.requireNonNull(field.choices()).offers(context, regional, messages);
            if (!context.readRow) {
                shared.put(field, offers);
            }
        }
        return offers;
    }

    private final class Context implements ChoiceContext {

        private final FieldSchema field;
        private final Scope scope;
        private boolean readRow;

        Context(FieldSchema field, Scope scope) {
            this.field = field;
            this.scope = scope;
        }

        @Override
        public Locale locale() {
            return regional.locale();
        }

        @Override
        public String field() {
            return field.path();
        }

        @Override
        @SuppressWarnings("unchecked") // Checked against the boxed type, which Class.cast would not do for int.class.
        public <T> @Nullable T value(String path, Class<T> type) {
            Object value = lookUp(path);
            if (value != null && !ClassUtils.isAssignableValue(type, value)) {
                throw new CrispyException("The choice provider of '" + field.path() + "' asks for '" + path + "' as a "
                        + type.getName() + ", but it is a " + value.getClass().getName() + ".");
            }
            return (T) value;
        }

        private @Nullable Object lookUp(String path) {
            List<String> names = List.of(StringUtils.delimitedListToStringArray(path, "."));
            Set<String> known = new LinkedHashSet<>();
            for (Scope at = scope; at != null && !names.isEmpty(); at = at.enclosing()) {
                Property property = at.schema().shape().properties().get(names.get(0));
                if (property != null) {
                    readRow |= at.inRow();
                    return descend(at.valueOf(property), names.subList(1, names.size()), path);
                }
                known.addAll(at.schema().shape().properties().keySet());
            }
            throw CrispyException.unknown(
                    "The choice provider of '" + field.path() + "' asks for the unknown property",
                    path,
                    "Properties",
                    known);
        }

        private @Nullable Object descend(@Nullable Object start, List<String> names, String path) {
            Object value = start;
            for (String name : names) {
                try {
                    value = value == null
                            ? null
                            : value instanceof Unbuilt unbuilt
                                    ? unbuilt.values().get(name)
                                    : new BeanWrapperImpl(value).getPropertyValue(name);
                } catch (BeansException e) {
                    throw new CrispyException(
                            "The choice provider of '" + field.path() + "' asks for '" + path + "', but '" + name
                                    + "' cannot be read.",
                            e);
                }
            }
            return value instanceof Unbuilt ? null : value;
        }
    }
}
