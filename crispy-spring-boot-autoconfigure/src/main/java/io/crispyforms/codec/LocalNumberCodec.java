package io.crispyforms.codec;

import io.crispyforms.i18n.KnownLocales;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.NumberReader;
import io.crispyforms.text.TextNormalizer;
import io.crispyforms.text.Years;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.NumberFormat;

/** Numbers as people write them in their locale. */
record LocalNumberCodec(NumberCodec type, @Nullable NumberFormat format) implements Codec {
    private static final String CURRENCY_SIGN = "\u00A4";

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
        Locale locale = region.locale();
        DecimalFormat formatter = formatter(locale);
        BigDecimal number;
        try {
            if (type == NumberCodec.YEAR && format == null) {
                return Years.read(text, locale);
            }
            number = new NumberReader(
                            formatter, KnownLocales.nearest(locale), type.isWhole(), isMoney(), currency(locale))
                    .read(text);
        } catch (InvalidTextException unreadable) {
            number = asPrinted(text, formatter);
            if (number == null) {
                throw refusal(region).because(unreadable);
            }
        }
        return type.narrow(number);
    }

    /** A pattern may print what the reader refuses, such as an exponent or groups of four. */
    private @Nullable BigDecimal asPrinted(String text, DecimalFormat formatter) {
        formatter.setParseBigDecimal(true);
        return format != null
                        && formatter.parse(text, new ParsePosition(0)) instanceof BigDecimal number
                        && Math.abs((long) number.scale()) <= NumberCodec.MAX_DIGITS
                        && TextNormalizer.strip(formatter.format(number)).equals(text)
                ? number
                : null;
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        boolean percent = !type.isWhole() && formatter(region.locale()).getMultiplier() != 1;
        return percent
                ? new InvalidTextException("numberLike", print(new BigDecimal("0.25"), region))
                : type.refusalIn(this, region);
    }

    private boolean isMoney() {
        return format != null
                && (format.pattern().isEmpty()
                        ? format.style() == NumberFormat.Style.CURRENCY
                        : format.pattern().contains(CURRENCY_SIGN));
    }

    /** Null for a locale with no country, or with a region such as Latin America. */
    private static @Nullable Currency currency(Locale locale) {
        try {
            return locale.getCountry().isEmpty() ? null : Currency.getInstance(locale);
        } catch (IllegalArgumentException noSuchCountry) {
            return null;
        }
    }

    private DecimalFormat formatter(Locale visitor) {
        Locale locale = KnownLocales.nearest(visitor);
        DecimalFormat formatter = format != null && !format.pattern().isEmpty()
                ? new DecimalFormat(format.pattern(), DecimalFormatSymbols.getInstance(locale))
                : (DecimalFormat)
                        switch (format == null ? NumberFormat.Style.NUMBER : format.style()) {
                            case CURRENCY -> DecimalFormat.getCurrencyInstance(locale);
                            case PERCENT -> DecimalFormat.getPercentInstance(locale);
                            default -> DecimalFormat.getNumberInstance(locale);
                        };
        Currency currency = isMoney() ? currency(visitor) : null;
        if (isMoney() && currency == null) {
            formatter.applyPattern(formatter.toPattern().replaceAll("[\\h\\p{Cf}]*\u00A4+[\\h\\p{Cf}]*", ""));
        } else if (currency != null && !currency.equals(formatter.getCurrency())) {
            formatter.setCurrency(currency);
        }
        return formatter;
    }
}
