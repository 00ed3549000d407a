package io.crispyforms.text;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.ConcurrentLruCache;

/**
 * The words that a date or time may hold in one locale, with English behind them. Each is replaced by one symbol, so that
 * the readers see the same text in every language: {@code a} to {@code l} are months, {@code A} to {@code G} weekdays, and
 * a space is a word that says nothing, such as "of".
 */
final class DateWords {
    static final char AM = '<';
    static final char PM = '>';

    /** The English "am", which counts only after a time. Before one it is French or German for "at". */
    static final char TRAILING_AM = '[';

    /** After noon, but not up to midnight. */
    static final char EVENING = '}';

    private static final int LONGEST_WORD = 24;
    private static final int MOST_READINGS = 8;
    private static final String PUNCTUATION = " .,-/:+()";
    private static final Pattern ACCENTS = Pattern.compile("[\u0300-\u036F\u064B-\u0655\u0640]");
    private static final Pattern SPACELESS = Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\p{IsThai}\\p{IsHiragana}]");

    /** Each line is a symbol and its words. H, I and S follow hours, minutes and seconds. N is noon and M midnight. */
    private static final List<String> FIXED = List.of(
            "[ am a",
            "< 午前 上午 早上 凌晨 오전 ص صباحا öö",
            "> pm p 午後 下午 오후 م مساء ös",
            "} 晚上 傍晚 вечера",
            "H h hr hrs hs horas heures uhr uur u oclock ч час часов น 時 时 点 點 시 giờ นาฬิกา",
            "I m min мин 分 분 นาที",
            "S s sec 秒 초 วินาที",
            "N noon midday midi mittag mediodía",
            "M midnight minuit mitternacht medianoche",
            "Z z utc gmt",
            "  t st nd rd th of the at on er re e ste d de del le les den um om à às las la alas alle ore il kl klo klockan godz o r roku saat"
                    + " г года год го е р року о в ngày tháng thg năm lúc 年 月 日 号 號 년 월 일 พศ คศ เวลา ที่ في ساعت م ב בשעה को");

    /** Locales whose month names are understood wherever their language is spoken. */
    private static final Map<String, List<String>> VARIANTS =
            Map.of("ar", List.of("ar-JO", "ar-DZ", "ar-MA"), "de", List.of("de-AT"), "es", List.of("es-PE"));

    private static final Set<String> ROMAN_MONTHS = Set.of("pl", "hu", "ro", "cs", "sk", "bg", "ru", "sr");
    private static final ConcurrentLruCache<Locale, DateWords> KNOWN = new ConcurrentLruCache<>(32, DateWords::new);

    /** The symbols that each word may stand for. Spanish "mar" is March and Tuesday. */
    private final Map<String, String> words = new HashMap<>();

    private DateWords(Locale locale) {
        List<Locale> own = Stream.concat(
                        Stream.of(locale),
                        VARIANTS.getOrDefault(locale.getLanguage(), List.of()).stream()
                                .map(Locale::forLanguageTag))
                .toList();
        addNames(
                own,
                "abcdefghijkl",
                (index, in) -> Stream.of(
                                TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)
                        .map(style -> Month.of(index + 1).getDisplayName(style, in)));
        if (locale.getLanguage().equals("de")) {
            List.of("mrz", "maerz").forEach(word -> add(word, 'c'));
            add("am", ' ');
            add("feber", 'b');
        } else if (locale.getLanguage().matches("he|iw")) {
            Map.copyOf(words).forEach((month, symbol) -> add("ב" + month, symbol.charAt(0)));
        } else if (ROMAN_MONTHS.contains(locale.getLanguage())) {
            String[] numerals = "i ii iii iv v vi vii viii ix x xi xii".split(" ", -1);
            IntStream.range(0, numerals.length).forEach(i -> add(numerals[i], (char) ('a' + i)));
        }
        DateTimeFormatter half = DateTimeFormatter.ofPattern("a", locale);
        String morning = key(half.format(LocalTime.MIDNIGHT));
        add(morning, morning.equals("am") ? TRAILING_AM : AM);
        add(key(half.format(LocalTime.NOON)), PM);
        FIXED.forEach(
                line -> Stream.of(line.substring(2).split(" ", -1)).forEach(word -> add(key(word), line.charAt(0))));
        addNames(
                own,
                "ABCDEFG",
                (index, in) -> Stream.of(TextStyle.FULL, TextStyle.SHORT)
                        .map(style -> DayOfWeek.of(index + 1).getDisplayName(style, in)));
    }

    static DateWords of(Locale locale) {
        return KNOWN.get(locale);
    }

    /** A name counts, and so does any start of one that has three letters and begins no other. */
    private void addNames(List<Locale> own, String symbols, BiFunction<Integer, Locale, Stream<String>> names) {
        Map<String, Character> exact = new HashMap<>();
        Map<String, Set<Character>> starts = new HashMap<>();
        for (Locale locale :
                Stream.concat(own.stream(), Stream.of(Locale.ENGLISH)).toList()) {
            for (int i = 0; i < symbols.length(); i++) {
                char symbol = symbols.charAt(i);
                names.apply(i, locale)
                        .filter(name -> name.chars().noneMatch(Character::isDigit))
                        .map(DateWords::key)
                        .forEach(name -> {
                            if (own.contains(locale)) {
                                exact.putIfAbsent(name, symbol);
                            }
                            IntStream.rangeClosed(3, name.length())
                                    .forEach(end -> starts.computeIfAbsent(
                                                    name.substring(0, end), key -> new HashSet<>())
                                            .add(symbol));
                        });
            }
        }
        starts.forEach((start, meanings) -> {
            if (meanings.size() == 1) {
                exact.putIfAbsent(start, meanings.iterator().next());
            }
        });
        exact.forEach(this::add);
    }

    private void add(String word, char symbol) {
        boolean saysNothing = symbol >= 'A' && symbol <= 'G' && " ".equals(words.get(word));
        if (!word.isEmpty() && !saysNothing && words.getOrDefault(word, "").indexOf(symbol) < 0) {
            words.merge(word, String.valueOf(symbol), String::concat);
        }
    }

    /** Each way to read the words of a text. There is none if it holds an unknown word or sign. */
    List<String> readings(String typed) {
        String text = fold(Years.withoutEras(TextNormalizer.normalize(typed)))
                .replaceAll("(?<=[時时点點시] ?)[半반]", "30") // Half past the hour. After a month it is no day.
                .replaceAll("[«»]", " ")
                .replaceFirst("中午 ?(?=1[12])", "")
                .replaceFirst("中午", "下午")
                .replaceAll("(?<=\\d)(?:[°ºª]|:[ae]\\b)", " ");
        List<String> readings = List.of("");
        for (int at = 0; at < text.length() && readings.size() <= MOST_READINGS; ) {
            char c = text.charAt(at);
            int end = isLetter(c) ? endOfWord(text, at) : at + 1;
            String symbols = isLetter(c)
                    ? words.get(key(text.substring(at, end)))
                    : Character.isDigit(c) || PUNCTUATION.indexOf(c) >= 0 ? String.valueOf(c) : null;
            if (symbols == null) {
                return List.of();
            }
            readings = readings.stream()
                    .flatMap(before -> symbols.chars().mapToObj(symbol -> before + (char) symbol))
                    .toList();
            at = isLetter(c) && text.startsWith(".", end) ? end + 1 : end;
        }
        return readings.size() <= MOST_READINGS ? readings : List.of();
    }

    /** Where the longest known word ends; at its start if there is none. One may run across gaps, as "p. m." and "segunda-feira" do. */
    private int endOfWord(String text, int start) {
        int longest = start;
        for (int end = start + 1; end <= Math.min(text.length(), start + LONGEST_WORD); end++) {
            char last = text.charAt(end - 1);
            if (!isLetter(last) && " .-'".indexOf(last) < 0) {
                break;
            }
            boolean ends = end == text.length()
                    || !isLetter(text.charAt(end))
                    || SPACELESS.matcher(String.valueOf(last)).matches();
            if (isLetter(last) && ends && words.containsKey(key(text.substring(start, end)))) {
                longest = end;
            }
        }
        return longest;
    }

    private static boolean isLetter(int c) {
        return Character.isLetter(c)
                || Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }

    private static String key(String word) {
        return fold(word)
                .codePoints()
                .filter(DateWords::isLetter)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** Lower case, with no accents. */
    private static String fold(String text) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
        return Normalizer.normalize(bare, Normalizer.Form.NFC)
                .replace('ı', 'i')
                .replace('ł', 'l')
                .replace('ø', 'o');
    }
}
