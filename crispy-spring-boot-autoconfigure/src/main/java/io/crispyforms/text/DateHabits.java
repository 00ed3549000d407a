package io.crispyforms.text;

import io.crispyforms.i18n.KnownLocales;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a visitor writes dates and times into one field.
 *
 * @param visitor the request's locale
 * @param patterns those that the field declares, or else the locale's
 * @param declared whether the field declares them
 */
public record DateHabits(Locale visitor, List<String> patterns, boolean declared) {
    /** Which of day and month comes first. */
    enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        UNKNOWN
    }

    Locale locale() {
        return KnownLocales.nearest(visitor);
    }

    /** The order of a date that is all numbers. */
    Order order(boolean yearFirst, String text) {
        String fields = fields(patterns.get(0));
        if (yearFirst) {
            return fields.equals("ydM") && !text.contains("-") ? Order.UNKNOWN : Order.MONTH_FIRST;
        } else if (declared) {
            Set<Order> orders = patterns.stream()
                    .map(DateHabits::fields)
                    .filter(one -> one.length() == 3 && !one.startsWith("y"))
                    .map(DateHabits::orderOf)
                    .collect(Collectors.toSet());
            return orders.size() == 1 ? orders.iterator().next() : Order.UNKNOWN;
        } else if (fields.startsWith("y")) {
            String inWords = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                    FormatStyle.LONG, null, IsoChronology.INSTANCE, locale());
            return fields(inWords).equals("dMy") ? Order.DAY_FIRST : Order.UNKNOWN;
        }
        // Points in an American date, or slashes in a German one, mean that it was copied from abroad.
        boolean foreign = fields.startsWith("M")
                ? text.strip().matches("\\d+\\..*")
                : visitor.getLanguage().equals("de") && text.contains("/");
        return foreign ? Order.UNKNOWN : orderOf(fields);
    }

    /** Whether the field shows times with a word for the half of the day. Chinese has changed between JDKs. */
    boolean hasTwelveHours() {
        return letters(patterns.get(0)).matches(".*[hK].*")
                && (declared
                        || !visitor.getLanguage().equals("zh")
                        || Set.of("TW", "HK", "MO").contains(visitor.getCountry()));
    }

    boolean showsTime() {
        return letters(patterns.get(0)).matches(".*[hHkK].*");
    }

    private static Order orderOf(String fields) {
        return fields.equals("dMy") ? Order.DAY_FIRST : fields.equals("Mdy") ? Order.MONTH_FIRST : Order.UNKNOWN;
    }

    /** The year, month and day of a pattern, each as one letter, in its order. */
    private static String fields(String pattern) {
        return letters(pattern)
                .replaceAll("[uY]", "y")
                .replace('L', 'M')
                .replaceAll("[^yMd]", "")
                .replaceAll("(.)\\1+", "$1");
    }

    private static String letters(String pattern) {
        return pattern.replaceAll("'[^']*'", "");
    }

    /** A day in numbers, with the year in full. */
    public static String dayPattern(Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale)
                .replaceAll("y+", "uuuu");
    }

    public static String monthPattern(Locale locale) {
        return fields(dayPattern(locale)).startsWith("y") ? "uuuu/MM" : "MM/uuuu";
    }
}
