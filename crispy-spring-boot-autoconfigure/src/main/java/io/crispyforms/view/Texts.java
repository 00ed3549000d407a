package io.crispyforms.view;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.Interpolation;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Text;
import io.crispyforms.schema.Messages;
import io.crispyforms.schema.Plurals;
import io.crispyforms.schema.Unbuilt;
import java.beans.PropertyDescriptor;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;

/** Turns the texts of a layout into what is shown: looks up messages, and fills placeholders from the model. */
@Internal
public final class Texts {

    private final Messages messages;
    private final Locale locale;
    private final Function<String, @Nullable Object> model;

    public Texts(Messages messages, Locale locale, Function<String, @Nullable Object> model) {
        this.messages = messages;
        this.locale = locale;
        this.model = model;
    }

    /** Returns a {@code String} or a {@link SafeHtml}. */
    public CharSequence resolve(CharSequence text, @Nullable RowView row) {
        if (text instanceof Text.Message message && message.arguments().isEmpty()) {
            return messages.get(message.key(), locale);
        } else if (text instanceof Text.Message message) {
            Object[] arguments = message.arguments().stream()
                    .map(argument -> argument instanceof Text inner ? SafeHtml.words(resolve(inner, row)) : argument)
                    .toArray();
            return messages.get(message.key(), locale, arguments);
        }
        return text instanceof Text.Template template ? fill(template, row, true) : text;
    }

    /** An object's attributes, with those that are messages or templates filled in. */
    public Attributes attributes(Settings settings, @Nullable RowView row) {
        Attributes attributes = settings.get(Setting.ATTRIBUTES);
        Map<String, CharSequence> texts = settings.find(Setting.TEXT_ATTRIBUTES);
        if (texts == null) {
            return attributes;
        }
        for (Map.Entry<String, CharSequence> entry : texts.entrySet()) {
            CharSequence text = entry.getValue() instanceof Text.Template template
                    ? fill(template, row, false)
                    : resolve(entry.getValue(), row);
            attributes = attributes.with(entry.getKey(), Interpolation.harmless(entry.getKey(), SafeHtml.words(text)));
        }
        return attributes;
    }

    /** @param content false if the result will be an attribute's value, which can hold no element */
    private SafeHtml fill(Text.Template template, @Nullable RowView row, boolean content) {
        Interpolation out = new Interpolation();
        for (int i = 0; i < template.literals().size(); i++) {
            String literal = template.literals().get(i);
            out.markup(template.markup() ? literal : SafeHtml.of(literal).toString());
            if (i < template.paths().size()) {
                CharSequence value = value(template, template.paths().get(i), row, content && out.isInContent());
                if (value instanceof SafeHtml && out.isInContent()) {
                    out.markup(value.toString());
                } else {
                    out.text(SafeHtml.words(value));
                }
            }
        }
        return out.result();
    }

    private CharSequence value(Text.Template template, String path, @Nullable RowView row, boolean content) {
        if (row != null && (path.equals("row.number") || path.equals("row.index"))) {
            RowView.Position position = row.position(path.equals("row.number"));
            return content ? position.live() : position.text();
        }
        Object value = read(template, path, row);
        return value instanceof SafeHtml markup ? markup : Objects.toString(value, "");
    }

    private @Nullable Object read(Text.Template template, String path, @Nullable RowView row) {
        String[] steps = StringUtils.tokenizeToStringArray(path, ".[]");
        Object value = row != null && steps[0].equals("row") ? row.variables() : model.apply(steps[0]);
        for (int i = 1; i < steps.length && value != null; i++) {
            value = step(ObjectUtils.unwrapOptional(value), steps[i], template);
        }
        return ObjectUtils.unwrapOptional(value);
    }

    private static @Nullable Object step(@Nullable Object owner, String name, Text.Template template) {
        if (owner == null) {
            return null;
        } else if (owner instanceof Map<?, ?> map) {
            return map.get(name);
        } else if (owner instanceof Unbuilt unbuilt) {
            return unbuilt.values().get(name);
        } else if (Character.isDigit(name.charAt(0)) && (owner instanceof Collection || ObjectUtils.isArray(owner))) {
            List<@Nullable Object> elements = Plurals.elements(owner);
            return Integer.parseInt(name) < elements.size() ? elements.get(Integer.parseInt(name)) : null;
        }
        BeanWrapper bean = new BeanWrapperImpl(owner);
        if (name.equalsIgnoreCase("class") || !bean.isReadableProperty(name)) {
            List<String> known = Stream.of(bean.getPropertyDescriptors())
                    .map(PropertyDescriptor::getName)
                    .filter(other -> !other.equals("class"))
                    .toList();
            throw CrispyException.unknown(
                    "The text '" + template + "' reads from " + owner.getClass().getName() + " the unknown property",
                    name,
                    "Properties",
                    known);
        }
        return bean.getPropertyValue(name);
    }
}
