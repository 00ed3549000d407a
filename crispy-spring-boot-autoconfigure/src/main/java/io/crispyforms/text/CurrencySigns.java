package io.crispyforms.text;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** The ways in which people name a currency beside an amount. */
final class CurrencySigns {
    /** What is usual beside the JDK's symbols. No subunit is here, and no multiple such as the toman. */
    private static final Map<String, Set<String>> USUAL = Stream.of(
                    "USD $ us$ dollars",
                    "CAD $ c$ ca$ can$",
                    "AUD $ a$ au$",
                    "NZD $ nz$",
                    "SGD $ s$",
                    "HKD $ hk$ 元",
                    "TWD $ nt$ 元",
                    "MXN $ mx$ pesos",
                    "ARS $ pesos",
                    "CLP $ pesos",
                    "COP $ pesos",
                    "BRL r$ reais",
                    "EUR € euro euros",
                    "GBP £ pounds",
                    "CHF fr sfr franken francs",
                    "SEK kr kronor",
                    "NOK kr kroner",
                    "DKK kr kroner",
                    "ISK kr",
                    "PLN zł zl",
                    "CZK kč kc",
                    "HUF ft",
                    "RON lei",
                    "RUB ₽ р руб рублей",
                    "UAH ₴ грн",
                    "TRY ₺ tl",
                    "INR ₹ rs रु",
                    "PKR rs",
                    "LKR rs",
                    "NPR rs",
                    "JPY ¥ 円 yen",
                    "CNY ¥ 元 块 rmb yuan",
                    "KRW ₩ 원 won",
                    "THB ฿ บาท baht",
                    "VND ₫ đ d vnđ",
                    "IDR rp",
                    "MYR rm",
                    "ZAR r",
                    "ILS ₪ nis ש\"ח",
                    "SAR ر.س ريال sr",
                    "EGP ج.م جنيه le",
                    "AED د.إ درهم dh",
                    "IRR ریال ﷼")
            .map(line -> List.of(line.split(" ")))
            .collect(Collectors.toMap(words -> words.get(0), words -> Set.copyOf(words.subList(1, words.size()))));

    /** A dollar or pound sign with the letters of a country, or any other symbol but those of cents. */
    private static final Pattern SYMBOL = Pattern.compile("[a-z]{0,3}[$£]|[\\p{Sc}&&[^¢₥]]");

    private CurrencySigns() {}

    /** Whether a sign names the given currency. */
    static boolean names(String sign, Currency currency, Locale locale) {
        String word = plain(sign);
        return USUAL.getOrDefault(currency.getCurrencyCode(), Set.of()).contains(word)
                || Stream.of(
                                currency.getCurrencyCode(),
                                currency.getSymbol(locale),
                                currency.getSymbol(Locale.ROOT),
                                currency.getDisplayName(locale))
                        .map(CurrencySigns::plain)
                        .anyMatch(word::equals);
    }

    /** Whether a sign names any currency. */
    static boolean namesAny(String sign) {
        String word = plain(sign);
        return SYMBOL.matcher(word).matches()
                || USUAL.values().stream().anyMatch(signs -> signs.contains(word))
                || Currency.getAvailableCurrencies().stream()
                        .anyMatch(currency -> currency.getCurrencyCode().equalsIgnoreCase(word));
    }

    private static String plain(String sign) {
        return StringUtils.trimTrailingCharacter(
                TextNormalizer.normalize(sign).strip().toLowerCase(Locale.ROOT), '.');
    }
}
