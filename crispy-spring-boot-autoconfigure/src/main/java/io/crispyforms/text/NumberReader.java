package io.crispyforms.text;

import io.crispyforms.text.InvalidTextException.Reason;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a number with its sign and unit. {@link DecimalFormat} only says what is usual: its own parser takes a group
 * separator anywhere, and so reads a German "1.5" as 15.
 *
 * @param money whether a currency may stand beside the number
 * @param whole whether the field takes no fraction
 * @param currency the only one that may; null if the locale has none, and then any may
 */
public record NumberReader(
        DecimalFormat format,
        Locale locale,
        boolean whole,
        boolean money,
        @Nullable Currency currency) {
    private static final char ARABIC_DECIMAL = '\u066B';
    private static final char ARABIC_GROUP = '\u066C';

    /** What stands before the digits, the digits, and what follows. The point in "Rs.50" is no decimal one. */
    private static final Pattern PARTS =
            Pattern.compile("(\\D*?)((?:(?<![\\p{L}\\p{M}])[.,\u066B])?\\d(?:[\\d.,\u066B\u066C' ]*\\d)?)(\\D*)");

    /** Groups of three, or the Indian twos before a last three. Group separators have become spaces. */
    private static final Pattern DIGITS =
            Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?: \\d{3})++|[1-9]\\d?(?: \\d\\d(?= ))++ \\d{3})(?:\\.\\d+)?");

    public BigDecimal read(String text) throws InvalidTextException {
        Matcher parts = PARTS.matcher(TextNormalizer.normalize(text).strip());
        if (!parts.matches()) {
            throw new InvalidTextException("value");
        }
        String before = parts.group(1).strip();
        // A price with no cents ends in "12,-".
        String after = parts.group(3)
                .replaceFirst(money ? "^(?:[.,:]-{1,2}|[.,]$|/-)" : "^[.,]$", "")
                .strip();
        BigDecimal number = digits(parts.group(2)).divide(BigDecimal.valueOf(format.getMultiplier()));
        if (before.equals(plain(format.getNegativePrefix())) && after.equals(plain(format.getNegativeSuffix()))) {
            return number.negate();
        }
        boolean bracketed = money && (before.startsWith("(") || before.endsWith("(")) && after.endsWith(")");
        boolean negative = bracketed || before.contains("-");
        checkUnits(
                number.signum() == 0,
                before.replaceFirst(bracketed ? "\\(" : "^[-+]|[-+]$", "").strip(),
                bracketed ? after.substring(0, after.length() - 1).strip() : after);
        return negative ? number.negate() : number;
    }

    private void checkUnits(boolean zero, String before, String after) throws InvalidTextException {
        for (String unit : List.of(before, after)) {
            if (!unit.isEmpty() && !isUnit(unit)) {
                throw money && CurrencySigns.namesAny(unit)
                        ? Reason.CURRENCY.refusal()
                        : new InvalidTextException("value");
            }
        }
        // "0.15" in a percent field could mean 15% or 0.15%.
        if (format.getMultiplier() != 1 && !zero && before.isEmpty() && after.isEmpty()) {
            throw Reason.PERCENT.refusal();
        }
    }

    private boolean isUnit(String unit) {
        if (unit.equalsIgnoreCase(plain(format.getPositivePrefix()))
                || unit.equalsIgnoreCase(plain(format.getPositiveSuffix()))) {
            return true;
        } else if (!money) {
            return format.getMultiplier() == 100 && unit.equals("%");
        }
        return currency == null ? CurrencySigns.namesAny(unit) : CurrencySigns.names(unit, currency, locale);
    }

    private BigDecimal digits(String text) throws InvalidTextException {
        char decimal = decimalSeparatorIn(text);
        String digits =
                text.replace(decimal, '\0').replaceAll("[.,\u066C']", " ").replace('\0', '.');
        if (!DIGITS.matcher(digits).matches()) {
            throw text.matches("[\\d ']*(?:[.,][\\d ']+){1,2}")
                    ? Reason.SEPARATOR.refusal()
                    : new InvalidTextException("value");
        }
        // Nobody writes a whole number or a price with three decimals that end in zeros. "25,000" is foreign, and no
        // 25.
        if ((whole || (money && format.getMaximumFractionDigits() < 3)) && digits.matches("[1-9]\\d{0,2}\\.\\d00")) {
            throw Reason.SEPARATOR.refusal();
        }
        return new BigDecimal(digits.replace(" ", ""));
    }

    /** Where groups are set off by spaces, as in French, a point is taken for a comma unless three digits follow it. */
    private char decimalSeparatorIn(String text) throws InvalidTextException {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        char own = money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
        if (text.indexOf(ARABIC_DECIMAL) >= 0) {
            return ARABIC_DECIMAL;
        } else if (own == ARABIC_DECIMAL) {
            return '.'; // Few Arabic keyboards have the two Arabic separators.
        }
        char other = own == ',' ? '.' : ',';
        int at = text.indexOf(other);
        boolean groups = other == symbols.getGroupingSeparator()
                || other == symbols.getMonetaryGroupingSeparator()
                || symbols.getGroupingSeparator() == ARABIC_GROUP;
        if (groups || at < 0 || at != text.lastIndexOf(other) || text.indexOf(own) >= 0) {
            return own;
        } else if (text.length() - at == 4 && at > 0 && at <= 3 && text.charAt(0) != '0') {
            throw Reason.SEPARATOR.refusal();
        }
        return other;
    }

    private static String plain(String affix) {
        return TextNormalizer.normalize(affix).strip();
    }
}
