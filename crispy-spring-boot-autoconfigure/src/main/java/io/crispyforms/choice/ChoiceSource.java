package io.crispyforms.choice;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Identities;
import io.crispyforms.bean.Property;
import io.crispyforms.bean.Proxies;
import io.crispyforms.bean.Wrappers;
import io.crispyforms.codec.Codec;
import io.crispyforms.codec.TextCodec;
import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.SearchableChoices;
import io.crispyforms.i18n.KnownLocales;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.text.InvalidTextException;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.StringUtils;

/** Where a field's choices come from, and the text that stands for each in the page. */
public final class ChoiceSource {

    /**
     * A choice as offered.
     *
     * @param value the choice's value as the field's type; null for a provider's own blank choice
     */
    public record Offer(String text, @Nullable Object value, Choice choice) {}

    private final String path;
    private final Class<?> type;
    private final @Nullable Codec codec;
    private final @Nullable Supplier<ChoiceProvider> provider;
    private final List<Property> ids;
    private final boolean searchable;

    /** The values of an enum or a {@code Boolean}, labelled without the help of messages. */
    private final List<Choice> constants;

    public ChoiceSource(
            String path,
            Class<?> type,
            @Nullable Codec codec,
            @Nullable Supplier<ChoiceProvider> provider,
            boolean searchable) {
        this.searchable = searchable;
        this.path = path;
        this.type = type;
        this.codec = codec;
        this.provider = provider;
        this.ids = BeanShape.hasProperties(type) ? idsOf(type, codec != null) : List.of();
        Object[] values = type.isEnum()
                ? type.getEnumConstants()
                : type == Boolean.class ? new Object[] {true, false} : new Object[0];
        this.constants = Stream.of(values)
                .map(value -> Choice.of(
                        value,
                        value instanceof Enum<?> constant ? NameHumanizer.of(constant.name()) : value.toString()))
                .toList();
    }

    private static List<Property> idsOf(Class<?> type, boolean hasText) {
        BeanShape shape;
        try {
            shape = BeanShape.of(ResolvableType.forClass(type));
        } catch (CrispyException unreadable) {
            if (hasText) {
                return List.of();
            }
            throw unreadable;
        }
        List<Property> keys = shape.properties().values().stream()
                .filter(property ->
                        property.options() != null && property.options().key())
                .limit(1)
                .toList();
        return !keys.isEmpty()
                ? keys
                : !shape.ids().isEmpty()
                        ? shape.ids()
                        : Stream.ofNullable(shape.properties().get("id")).toList();
    }

    /** The field's path, without row indexes. */
    String path() {
        return path;
    }

    /** Whether the choices are searched, and only those that a form holds are loaded. */
    public boolean isSearchable() {
        return searchable;
    }

    /** Null for objects that have no text form. */
    public @Nullable Codec codec() {
        return codec;
    }

    /** The text of a value, or null if only its choice's label can stand for it. */
    public @Nullable String textOf(Object value, LocaleAndZone region) {
        if (codec != null) {
            return codec.exact(value, region);
        }
        return Identities.textOf(value, ids);
    }

    ChoiceList search(String text, int limit, ScopedChoiceContext context, LocaleAndZone region) {
        List<Choice> found =
                ((SearchableChoices) Objects.requireNonNull(provider).get()).search(text, limit, context);
        return new ChoiceList(this, found.subList(0, Math.min(limit, found.size())), region, context);
    }

    /**
     * @param messages null if no label will be shown
     * @param wanted the texts of the choices that a search source has to load
     */
    ChoiceList offers(
            ScopedChoiceContext context, LocaleAndZone region, @Nullable Messages messages, List<String> wanted) {
        if (searchable) {
            SearchableChoices search =
                    (SearchableChoices) Objects.requireNonNull(provider).get();
            return new ChoiceList(this, wanted.isEmpty() ? List.of() : search.find(wanted, context), region, context);
        }
        List<Choice> choices = provider != null
                ? provider.get().choices(context)
                : messages == null ? constants : ownChoices(region.locale(), messages);
        return new ChoiceList(this, choices, region, context);
    }

    Offer offer(Choice choice, LocaleAndZone region) {
        Object value = asFieldType(choice, region);
        return new Offer(
                value == null ? "" : Objects.requireNonNullElse(textOf(value, region), choice.label()), value, choice);
    }

    boolean hasText(Choice choice, String text, LocaleAndZone region) {
        return text.equals(
                codec == TextCodec.PLAIN && choice.value() instanceof String own
                        ? own
                        : offer(choice, region).text());
    }

    /** The choices by their text, in order. */
    Map<String, Offer> index(List<Choice> choices, LocaleAndZone region) {
        Map<String, Offer> offers = new LinkedHashMap<>(choices.size() * 2);
        for (Choice choice : choices) {
            Offer offer = offer(choice, region);
            Offer other = offers.putIfAbsent(offer.text(), offer);
            if (other != null && !isSame(other.value(), offer.value())) {
                throw new CrispyException("Two choices of '" + path + "' have the "
                        + (offer.value() == null || textOf(offer.value(), region) == null ? "label" : "text") + " '"
                        + offer.text() + "' and nothing else to tell them apart. Give " + type.getName()
                        + " an 'id' property that is set, or register a Formatter that prints each differently.");
            }
        }
        return offers;
    }

    /** A provider may list one thing twice, as under "Popular" and under "All". */
    private boolean isSame(@Nullable Object one, @Nullable Object other) {
        if (one == null || other == null || one.equals(other)) {
            return Objects.equals(one, other);
        }
        String id = Identities.textOf(one, ids);
        return id != null
                && id.equals(Identities.textOf(other, ids))
                && Proxies.userClass(one.getClass()) == Proxies.userClass(other.getClass());
    }

    private @Nullable Object asFieldType(Choice choice, LocaleAndZone region) {
        Object value = type.isInstance(choice.value())
                ? choice.value()
                : Objects.requireNonNullElse(Wrappers.unwrap(choice.value()), "");
        if (value.equals("")) {
            return null;
        } else if (type.isInstance(value)) {
            return value;
        }
        try {
            if (codec != null && BeanUtils.isSimpleValueType(value.getClass())) {
                return codec.parseExact(value instanceof Enum<?> constant ? constant.name() : value.toString(), region);
            }
        } catch (InvalidTextException unreadable) {
            throw wrongType(choice);
        }
        throw wrongType(choice);
    }

    private CrispyException wrongType(Choice choice) {
        return new CrispyException("The choice '" + choice.label() + "' of '" + path + "' holds a "
                + choice.value().getClass().getName() + ", but the field takes a " + type.getName()
                + ". Pass Choice.of a value of that type.");
    }

    private List<Choice> ownChoices(Locale locale, Messages messages) {
        if (type == Boolean.class) {
            return List.of(
                    Choice.of(true, messages.get("crispy.yes", locale)),
                    Choice.of(false, messages.get("crispy.no", locale)));
        }
        List<Choice> choices = new ArrayList<>();
        constants.forEach(plain ->
                choices.add(Choice.of(plain.value(), label((Enum<?>) plain.value(), plain.label(), locale, messages))));
        return choices;
    }

    /** An enum constant's label: a message, the JDK's name, or the given words. */
    public static String label(Enum<?> constant, String words, Locale locale, Messages messages) {
        Class<?> type = constant.getDeclaringClass();
        for (String owner :
                List.of(type.getName(), type.getSimpleName(), StringUtils.uncapitalize(type.getSimpleName()))) {
            String label = messages.find(owner + "." + constant.name(), locale);
            if (label != null) {
                return label;
            }
        }
        if (constant instanceof DayOfWeek day) {
            return day.getDisplayName(TextStyle.FULL_STANDALONE, KnownLocales.nearest(locale));
        }
        return constant instanceof Month month
                ? month.getDisplayName(TextStyle.FULL_STANDALONE, KnownLocales.nearest(locale))
                : words;
    }
}
