package io.crispyforms.codec;

import io.crispyforms.i18n.LocaleAndZone;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.NumberFormat;

/**
 * Numbers as people write them in their locale. {@link DecimalFormat} prints, but does not parse: it takes a group
 * separator anywhere, and so reads a German "1.5" as 15.
 */
record LocalNumberCodec(NumberCodec type, @Nullable NumberFormat format) implements Codec {

    private static final char ARABIC_DECIMAL_SEPARATOR = '\u066B';

    /** Groups of three, or the Indian twos before a last three. Group separators have become spaces. */
    private static final Pattern DIGITS = Pattern.compile(
            "(?=.*\\d)(?:\\d*|[1-9]\\d{0,2}(?: \\d{3})++|[1-9]\\d?(?: \\d\\d(?= ))++ \\d{3})(?:\\.\\d*)?");

    @Override
    public String print(Object value, LocaleAndZone region) {
        BigDecimal number = NumberCodec.decimal(value);
        if (number == null) {
            return "";
        }
        DecimalFormat formatter = formatter(region.locale());
        if (format == null) {
            formatter.setGroupingUsed(false);
            formatter.setMaximumFractionDigits(Math.max(0, number.scale()));
            formatter.setMinimumFractionDigits(Math.max(0, number.scale()));
        }
        return formatter.format(number);
    }

    @Override
    public Object parse(String text, LocaleAndZone region) throws InvalidTextException {
        DecimalFormat formatter = formatter(region.locale());
        String typed = TextNormalizer.normalize(text).strip();
        String signed = between(typed, formatter.getNegativePrefix(), formatter.getNegativeSuffix(), true);
        boolean negative = signed != null || typed.startsWith("-");
        String bare = signed != null
                ? signed
                // "0.15" in a percent field could mean 15% or 0.15%, so there the sign is required.
                : between(
                        typed.replaceFirst("^[-+]", ""),
                        formatter.getPositivePrefix(),
                        formatter.getPositiveSuffix(),
                        formatter.getMultiplier() != 1);
        String digits = bare == null ? "" : separators(bare, formatter);
        if (!DIGITS.matcher(digits).matches()) {
            return asPrinted(text, formatter, region);
        }
        BigDecimal number =
                new BigDecimal(digits.replace(" ", "")).divide(BigDecimal.valueOf(formatter.getMultiplier()));
        return type.narrow(negative ? number.negate() : number);
    }

    /** A pattern may print what the rules above refuse, such as an exponent or groups of four. */
    private Object asPrinted(String text, DecimalFormat formatter, LocaleAndZone region) throws InvalidTextException {
        formatter.setParseBigDecimal(true);
        if (format != null
                && formatter.parse(text, new ParsePosition(0)) instanceof BigDecimal number
                && Math.abs((long) number.scale()) <= NumberCodec.MAX_DIGITS
                && formatter.format(number).equals(text)) {
            return type.narrow(number);
        }
        throw refusal(region);
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        boolean percent = !type.isWhole() && formatter(region.locale()).getMultiplier() != 1;
        return percent
                ? new InvalidTextException("numberLike", print(new BigDecimal("0.25"), region))
                : type.refusalIn(this, region);
    }

    private static @Nullable String between(String text, String before, String after, boolean required) {
        String prefix = TextNormalizer.normalize(before).strip();
        String suffix = TextNormalizer.normalize(after).strip();
        String rest = text.startsWith(prefix) ? text.substring(prefix.length()) : text;
        if (required && !(text.startsWith(prefix) && rest.endsWith(suffix))) {
            return null;
        }
        return (rest.endsWith(suffix) ? rest.substring(0, rest.length() - suffix.length()) : rest).strip();
    }

    /** Turns the decimal separator into a point, group separators into spaces, and any other point into a fault. */
    private String separators(String text, DecimalFormat formatter) {
        DecimalFormatSymbols symbols = formatter.getDecimalFormatSymbols();
        boolean money = formatter.toPattern().indexOf('\u00A4') >= 0;
        char decimal = money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
        String group = TextNormalizer.normalize(
                String.valueOf(money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator()));
        if (decimal == ARABIC_DECIMAL_SEPARATOR && text.indexOf(decimal) < 0 && !text.contains(group)) {
            // Few Arabic keyboards have these two; people type the Latin ones.
            return text.replace(',', ' ');
        }
        return text.replace(group, " ").replace(decimal, '\0').replace('.', '?').replace('\0', '.');
    }

    private DecimalFormat formatter(Locale locale) {
        NumberFormat.Style style = format == null ? NumberFormat.Style.NUMBER : format.style();
        if (format != null && !format.pattern().isEmpty()) {
            return new DecimalFormat(format.pattern(), DecimalFormatSymbols.getInstance(locale));
        }
        return (DecimalFormat)
                switch (style) {
                    case CURRENCY -> DecimalFormat.getCurrencyInstance(locale);
                    case PERCENT -> DecimalFormat.getPercentInstance(locale);
                    default -> DecimalFormat.getNumberInstance(locale);
                };
    }
}
