package io.crispyforms.choice;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.ObjectScope;
import io.crispyforms.bean.PathReader;
import io.crispyforms.bean.Property;
import io.crispyforms.bean.PropertyValues;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.i18n.Messages;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.path.PropertyPath;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Answers a provider from the objects around its field, and notes what it looked at. */
public final class ScopedChoiceContext implements ChoiceContext {

    private final String field;
    private final ObjectScope scope;
    private final Locale locale;
    private final Map<String, @Nullable Object> read = new LinkedHashMap<>();
    private boolean readRow;
    private boolean readChange;

    private final @Nullable Messages messages;
    private final Function<String, @Nullable Object> model;

    ScopedChoiceContext(
            String field,
            ObjectScope scope,
            Locale locale,
            @Nullable Messages messages,
            Function<String, @Nullable Object> model) {
        this.messages = messages;
        this.model = model;
        this.field = field;
        this.scope = scope;
        this.locale = locale;
    }

    public @Nullable Object modelAttribute(String name) {
        return model.apply(name);
    }

    /** The application's message. Null if there is none, or if no label will be shown. */
    public @Nullable String message(String key) {
        return messages == null ? null : messages.find(key, locale);
    }

    public String labelOf(Object value) {
        return value instanceof Enum<?> constant && messages != null
                ? ChoiceSource.label(constant, NameHumanizer.of(constant.name()), locale, messages)
                : value.toString();
    }

    boolean hasReadChange() {
        return readChange;
    }

    /** The values that were asked for, by path. */
    Map<String, @Nullable Object> read() {
        return read;
    }

    /** Whether a provider would find these values here. Unsaved entities may be equal and still differ. */
    @SuppressWarnings("ReferenceEquality")
    boolean reads(Map<String, @Nullable Object> values) {
        return values.entrySet().stream().allMatch(entry -> {
            Object here = lookUp(new PropertyPath(entry.getKey()));
            read.put(entry.getKey(), here);
            return here == entry.getValue()
                    || (here != null && BeanUtils.isSimpleValueType(here.getClass()) && here.equals(entry.getValue()));
        });
    }

    boolean hasReadRow() {
        return readRow;
    }

    @Override
    public Locale locale() {
        return locale;
    }

    @Override
    public String field() {
        return field;
    }

    @Override
    @SuppressWarnings("unchecked") // Checked against the boxed type, which Class.cast would not do for int.class.
    public <T> @Nullable T value(String path, Class<T> type) {
        Object value = lookUp(new PropertyPath(path));
        read.put(path, value);
        if (value != null && !ClassUtils.isAssignableValue(type, value)) {
            throw new CrispyException("The choice provider of '" + field + "' asks for '" + path + "' as a "
                    + type.getName() + ", but it is a " + value.getClass().getName() + ".");
        }
        return (T) value;
    }

    private @Nullable Object lookUp(PropertyPath path) {
        Set<String> known = new LinkedHashSet<>();
        for (ObjectScope at = scope; at != null; at = at.enclosing()) {
            Property property = at.shape().properties().get(path.head());
            if (property != null) {
                readRow |= at.inRow();
                readChange |= at.changes(property);
                Object value = PathReader.read(at.valueOf(property), path, "The choice provider of '" + field + "'");
                return value instanceof PropertyValues ? null : value;
            }
            known.addAll(at.shape().properties().keySet());
        }
        throw CrispyException.unknown(
                "The choice provider of '" + field + "' asks for the unknown property",
                path.text(),
                "Properties",
                known);
    }
}
