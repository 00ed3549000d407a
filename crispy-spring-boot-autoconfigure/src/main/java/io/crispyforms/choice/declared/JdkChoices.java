package io.crispyforms.choice.declared;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.i18n.KnownLocales;
import java.text.Collator;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentLruCache;

/** The time zones, currencies and locales that the JDK knows, named in the visitor's language. */
public final class JdkChoices {
    private static final Map<Class<?>, ChoiceProvider> PROVIDERS = Map.of(
            ZoneId.class,
            cached(JdkChoices::zones),
            Currency.class,
            cached(JdkChoices::currencies),
            Locale.class,
            cached(JdkChoices::locales));

    private JdkChoices() {}

    /** Null for any other type. */
    public static @Nullable ChoiceProvider of(Class<?> type) {
        return PROVIDERS.get(type);
    }

    private static ChoiceProvider cached(Function<Locale, Stream<Choice>> source) {
        ConcurrentLruCache<Locale, List<Choice>> byLocale = new ConcurrentLruCache<>(
                16,
                locale -> source.apply(locale)
                        .sorted(Comparator.comparing(Choice::label, Collator.getInstance(locale)))
                        .toList());
        return context -> byLocale.get(KnownLocales.nearest(context.locale()));
    }

    /** The JDK translates no city, so the id stays in front. */
    private static Stream<Choice> zones(Locale locale) {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(
                        id -> id.equals("UTC")
                                || id.matches(
                                        "(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                .map(ZoneId::of)
                .map(zone -> Choice.of(
                        zone,
                        zone.getId().replace('_', ' ') + " (" + zone.getDisplayName(TextStyle.FULL, locale) + ")"));
    }

    /** Those that some country uses today. */
    private static Stream<Choice> currencies(Locale locale) {
        return Stream.of(Locale.getISOCountries())
                .map(country -> Currency.getInstance(
                        new Locale.Builder().setRegion(country).build()))
                .filter(Objects::nonNull)
                .distinct()
                .map(currency ->
                        Choice.of(currency, currency.getDisplayName(locale) + " (" + currency.getCurrencyCode() + ")"));
    }

    private static Stream<Choice> locales(Locale locale) {
        return Stream.of(Locale.getAvailableLocales())
                .filter(one -> !one.getLanguage().isEmpty()
                        && one.getVariant().isEmpty()
                        && (one.getScript().isEmpty() || one.getCountry().isEmpty()))
                .distinct()
                .map(one -> Choice.of(one, one.getDisplayName(locale)));
    }
}
