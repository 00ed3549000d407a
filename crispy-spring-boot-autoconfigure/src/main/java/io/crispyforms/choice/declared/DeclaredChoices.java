package io.crispyforms.choice.declared;

import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.PathReader;
import io.crispyforms.choice.ScopedChoiceContext;
import io.crispyforms.codec.Codec;
import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyChoices;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.text.InvalidTextException;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;

/** Makes the provider that {@code @CrispyChoices} describes. A mistake is an {@link IllegalArgumentException} that says what is wrong. */
public final class DeclaredChoices {
    private DeclaredChoices() {}

    /** Whether the choices are the rows of an entity, which are known in the page by their ids. */
    public static boolean areRows(CrispyChoices declared) {
        return declared.values().length == 0 && declared.model().isEmpty();
    }

    public static ChoiceProvider of(
            CrispyChoices declared,
            Class<?> type,
            @Nullable Codec codec,
            AutowireCapableBeanFactory beans,
            ConversionService conversions) {
        if (declared.values().length > 0
                && !(declared.model().isEmpty() && declared.label().isEmpty())) {
            throw new IllegalArgumentException("'values' beside 'model' or 'label'. Keep one source of choices.");
        } else if (declared.search().length > 0 && !areRows(declared)) {
            throw new IllegalArgumentException(
                    "'search' beside 'values' or 'model'. Only an entity is searched; implement SearchableChoices for anything else.");
        } else if (declared.values().length > 0) {
            return literals(List.of(declared.values()), type, codec);
        } else if (!declared.model().isEmpty()) {
            return new ModelChoices(declared.model(), declared.label(), type);
        }
        if (!BeanShape.hasProperties(type)
                || !BeanShape.of(ResolvableType.forClass(type)).isManaged()) {
            throw new IllegalArgumentException(
                    "neither 'values' nor 'model', and " + type.getName() + " is no JPA entity. Give it one of them.");
        }
        return EntityChoices.of(type, declared, beans, conversions);
    }

    private static ChoiceProvider literals(List<String> texts, Class<?> type, @Nullable Codec codec) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String text : texts) {
            try {
                if (codec == null) {
                    throw new InvalidTextException("value");
                }
                values.put(
                        text,
                        text.isEmpty() ? "" : codec.parseExact(text, new LocaleAndZone(Locale.ROOT, ZoneOffset.UTC)));
            } catch (InvalidTextException unreadable) {
                throw new IllegalArgumentException(
                        "the value '" + text + "', which is no " + type.getName() + ". Correct it.", unreadable);
            }
        }
        return given -> {
            ScopedChoiceContext context = (ScopedChoiceContext) given;
            String property = new PropertyPath(context.field()).last().text();
            return values.entrySet().stream()
                    .map(entry -> Choice.of(
                            entry.getValue(),
                            Objects.requireNonNullElseGet(
                                    context.message(property + "." + entry.getKey()),
                                    () -> entry.getValue() instanceof Enum
                                            ? context.labelOf(entry.getValue())
                                            : entry.getKey())))
                    .toList();
        };
    }

    /** The label of an object: a property of it, or else its own text. */
    static String label(Object value, String property, ScopedChoiceContext context) {
        Object label = property.isEmpty()
                ? value
                : PathReader.read(
                        value, new PropertyPath("choice." + property), "The label of '" + context.field() + "'");
        return label == null ? "" : context.labelOf(label);
    }
}
