package io.crispyforms.text;

import io.crispyforms.text.InvalidTextException.Reason;
import java.time.Year;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the years of other calendars from Gregorian ones, by where they are in use and by the digits that were typed. */
public final class Years {
    private static final int BUDDHIST_OFFSET = 543;

    private static final Set<String> HIJRI = Set.of(
            "ar", "fa", "ps", "ur", "ckb", "ku", "mzn", "lrc", "sd", "ms", "bn", "am", "IR", "AF", "SA", "AE", "KW",
            "QA", "BH", "OM", "YE", "PK");
    private static final Map<String, Integer> ERAS =
            Map.of("令和", 2018, "平成", 1988, "昭和", 1925, "大正", 1911, "民國", 1911, "民国", 1911);
    private static final Pattern ERA_YEAR =
            Pattern.compile("(" + String.join("|", ERAS.keySet()) + ") ?(\\d{1,3}|元)(?!\\d)");
    private static final Pattern THAI = Pattern.compile("\\p{IsThai}");
    private static final Pattern ARABIC = Pattern.compile("\\p{IsArabic}");

    private Years() {}

    /**
     * The Gregorian year for one that was typed. A Buddhist year is converted. The Persian and the Hijri year have other
     * months too, and cannot be told from each other.
     */
    public static int gregorian(int year, String typed, Locale locale) throws InvalidTextException {
        if (year > 0 && year < 100) {
            throw Reason.SHORT_YEAR.refusal();
        } else if (year >= 5600 && year < 6000) {
            throw Reason.CALENDAR.refusal(); // The Hebrew calendar.
        } else if (year >= 2400 && year < 2700) {
            if (!locale.getLanguage().equals("th") && !THAI.matcher(typed).find()) {
                throw Reason.CALENDAR.refusal(); // Outside Thailand, the Buddhist year begins on other days.
            }
            return year - BUDDHIST_OFFSET;
        } else if (year >= 1200
                && year < 1600
                && (isIn(HIJRI, "islamic|persian", locale)
                        || ARABIC.matcher(typed).find())) {
            throw Reason.CALENDAR.refusal();
        }
        return year;
    }

    private static boolean isIn(Set<String> places, String calendars, Locale locale) {
        return places.contains(locale.getLanguage())
                || places.contains(locale.getCountry())
                || Objects.toString(locale.getUnicodeLocaleType("ca"), "").matches("(?:" + calendars + ").*");
    }

    /** Writes "昭和60" as 1985. */
    static String withoutEras(String text) {
        String spelt = text.replaceFirst("^R(?=\\d\\d?[./])", "令和")
                .replaceFirst("^H(?=\\d\\d?[./])", "平成")
                .replaceFirst("^S(?=\\d\\d?[./])", "昭和");
        return ERA_YEAR.matcher(spelt)
                .replaceAll(era -> String.valueOf(Objects.requireNonNull(ERAS.get(era.group(1)))
                        + (era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2)))));
    }

    /** A year that stands alone. */
    public static Year read(String typed, Locale locale) throws InvalidTextException {
        String digits = withoutEras(TextNormalizer.normalize(typed))
                .replaceFirst("^[พค]\\.ศ\\. ?", "")
                .replaceFirst(" ?(?:[年년]|[гр]\\.?|r\\.?|\\.)$", "");
        if (!digits.matches("\\d{4}")) {
            throw digits.matches("'?\\d{1,3}") ? Reason.SHORT_YEAR.refusal() : new InvalidTextException("value");
        }
        return Year.of(gregorian(Integer.parseInt(digits), typed, locale));
    }
}
