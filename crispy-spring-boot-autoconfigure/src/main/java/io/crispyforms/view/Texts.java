package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.bean.PathReader;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.Interpolation;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.i18n.Messages;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Text;
import io.crispyforms.path.PropertyPath;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
        PropertyPath steps = new PropertyPath(path);
        Object head = row != null && steps.head().equals("row") ? row.variables() : model.apply(steps.head());
        return PathReader.read(head, steps, "The text '" + template + "'");
    }
}
