package io.crispyforms.layout;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.Interpolation;
import io.crispyforms.html.SafeHtml;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The id, classes, attributes and template that the form and every layout object can be given. Each call returns a
 * changed copy.
 *
 * <pre>{@code
 * field("email").id("work-email").cssClass("text-end").attr("autocomplete", "email")
 * }</pre>
 *
 * @param <S> the concrete type, so that calls chain
 */
public abstract sealed class Styled<S extends Styled<S>> permits Element, FormOptions {

    private final Settings settings;
    private final Function<Settings, S> copier;

    Styled(Settings settings, Function<Settings, S> copier) {
        this.settings = settings;
        this.copier = copier;
    }

    /** Sets the element's id. In a formset's rows make it a template: {@code id(template("sku-{{ row.index }}"))}. */
    public S id(CharSequence id) {
        return attr("id", id);
    }

    /** Adds space-separated classes to the pack's own. */
    public S cssClass(String classes) {
        return attributes(Attributes.NONE.addClass(classes));
    }

    /** Takes classes away: {@code submit("save", "Save").removeClass("btn-primary").cssClass("btn-outline-dark")}. */
    public S removeClass(String classes) {
        return attributes(Attributes.NONE.removeClass(classes));
    }

    /** Makes these the element's only classes. */
    public S replaceClasses(String classes) {
        return attributes(Attributes.NONE.replaceClasses(classes));
    }

    /** Sets an attribute to text, a {@link Layouts#message} or a {@link Layouts#template}. Null leaves it out. */
    public S attr(String name, @Nullable CharSequence value) {
        if (!(value instanceof Text)) {
            return attributes(Attributes.NONE.with(name, value == null ? null : SafeHtml.words(value)));
        }
        String key = name.toLowerCase(Locale.ROOT);
        if (Interpolation.isCode(key) && readsTheModel(value)) {
            throw new CrispyException("The value of '" + name + "' is code, so it cannot be a template. Put '" + value
                    + "' in a data- attribute of your own.");
        }
        return copy(settings.changing(Attributes.NONE.with(name, null))
                .putting(Setting.TEXT_ATTRIBUTES, Map.of(key, value)));
    }

    /** Writes a boolean attribute such as {@code autofocus}, or leaves it out. */
    public S flag(String name, boolean on) {
        return attr(name, on ? "" : null);
    }

    /** Makes several changes to classes and attributes at once. */
    public S attributes(Attributes changes) {
        return copy(settings.changing(changes));
    }

    /** Renders this one object with a Thymeleaf template, which gets the same variables as an override of its part. */
    public S template(String name) {
        return with(Setting.TEMPLATE, name);
    }

    /** The options, for the renderer. */
    @Internal
    public Settings settings() {
        return settings;
    }

    /** A copy with one option changed. */
    @Internal
    public <T> S with(Setting<T> setting, T value) {
        return copy(settings.with(setting, value));
    }

    /** As {@link #with}, but null changes nothing. */
    @Internal
    public <T> S withIfGiven(Setting<T> setting, @Nullable T value) {
        return copy(value == null ? settings : settings.with(setting, value));
    }

    private static boolean readsTheModel(Object text) {
        return text instanceof Text.Template template
                ? !template.paths().stream().allMatch(Text.Template::isPosition)
                : text instanceof Text.Message message
                        && message.arguments().stream().anyMatch(Styled::hasTemplate);
    }

    private static boolean hasTemplate(Object argument) {
        return argument instanceof Text.Template || readsTheModel(argument);
    }

    S copy(Settings changed) {
        return copier.apply(changed);
    }
}
