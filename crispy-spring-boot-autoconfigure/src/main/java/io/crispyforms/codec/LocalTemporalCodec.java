package io.crispyforms.codec;

import io.crispyforms.form.Widget;
import io.crispyforms.i18n.KnownLocales;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.DateHabits;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TemporalReader;
import io.crispyforms.text.TextNormalizer;
import io.crispyforms.text.Years;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.util.ConcurrentLruCache;

/**
 * Dates and times in a text control: in the field's {@code @DateTimeFormat}, or else as the locale writes them. Years
 * have four digits, since "3/4/85" reads back as 2085.
 */
final class LocalTemporalCodec implements Codec {

    /** A quoted literal, or a run of one pattern letter. */
    private static final Pattern TOKEN = Pattern.compile("'[^']*'|([A-Za-z])\\1*");

    /** Nobody remembers where their locale puts a comma, or how many spaces. */
    private static final Pattern GAP = Pattern.compile("[ ,\u060C]+");

    /** A quoted literal, or where a gap may stand in a pattern: at a gap, and after a full stop. */
    private static final Pattern PATTERN_GAP = Pattern.compile("('[^']*')|[ ,\u060C]+|(?<=\\.)(?=[A-Za-z])");

    /** How far ahead a two-digit year may lie before it is as likely to mean the last century. */
    private static final int SHORT_YEARS_AHEAD = 20;

    private final TemporalCodec wire;
    private final @Nullable DateTimeFormat format;
    private final ConcurrentLruCache<Locale, Formats> formats = new ConcurrentLruCache<>(32, this::formats);

    LocalTemporalCodec(TemporalCodec wire, @Nullable DateTimeFormat format) {
        this.wire = wire;
        this.format = format;
        formats.get(Locale.ENGLISH); // A bad pattern fails now, at start-up.
    }

    @Override
    public String print(Object value, LocaleAndZone region) {
        if (wire.print(value, region).isEmpty()) {
            return "";
        }
        ZonedDateTime at = wire.type().toZoned(value, region);
        Formats local = formats.get(KnownLocales.nearest(region.locale()));
        return (fitsTwoDigits(at.getYear()) && !region.locale().getLanguage().equals("th")
                        ? local.asGiven()
                        : local.fullYear())
                .format(at);
    }

    @Override
    public Object parse(String text, LocaleAndZone region) throws InvalidTextException {
        Formats local = formats.get(KnownLocales.nearest(region.locale()));
        boolean declared = format != null && !format.pattern().isEmpty();
        try {
            TemporalAccessor parsed =
                    text.length() > TemporalReader.LONGEST ? null : byPattern(text, local, region.locale());
            DateHabits habits = new DateHabits(region.locale(), local.patterns(), declared);
            return wire.assemble(
                    parsed != null ? parsed : new TemporalReader(habits, wire.shape(), wire.type().zoned).read(text),
                    region);
        } catch (InvalidTextException refusal) {
            throw refusal.isVague() ? refusal(region).because(refusal) : refusal;
        } catch (DateTimeException incomplete) {
            throw refusal(region);
        }
    }

    /** Null unless the text is written just as one of the field's patterns says, with a Gregorian year. */
    private static @Nullable TemporalAccessor byPattern(String text, Formats local, Locale locale)
            throws InvalidTextException {
        String spaced = spaced(text);
        for (Parser parser : local.parsers()) {
            try {
                TemporalAccessor parsed = parser.formatter()
                        .parse(
                                parser.separator() == null
                                        ? spaced
                                        : spaced.replaceAll(" ?[-./] ?| ", parser.separator()));
                int year = parsed.isSupported(ChronoField.YEAR) ? parsed.get(ChronoField.YEAR) : 0;
                // Where another calendar is in use, two digits may be of either.
                if (parser.shortYear()
                        && (!fitsTwoDigits(year) || locale.getLanguage().equals("th"))) {
                    throw new InvalidTextException("shortYear");
                } else if (Years.gregorian(year, text, locale) != year) {
                    return null;
                } else if (!parsed.isSupported(ChronoField.HOUR_OF_AMPM)
                        || parsed.isSupported(ChronoField.HOUR_OF_DAY)) {
                    return parsed;
                }
            } catch (DateTimeException anotherFormat) {
                // It may be in the next one.
            }
        }
        return null;
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        return wire.refusalIn(this, region);
    }

    private static boolean fitsTwoDigits(int year) {
        return year >= 2000 && year <= Year.now(ZoneOffset.UTC).getValue() + SHORT_YEARS_AHEAD;
    }

    private Formats formats(Locale locale) {
        Set<String> patterns = new LinkedHashSet<>();
        boolean own = format != null && !format.pattern().isEmpty();
        if (format != null) {
            patterns.add(own ? format.pattern() : localPattern(format.style(), locale));
            patterns.addAll(List.of(format.fallbackPatterns()));
        }
        if (!own) {
            Stream.of("SS", "SM", "MS", "MM", "LS").forEach(style -> patterns.add(localPattern(style, locale)));
        }
        List<String> usual = own ? List.copyOf(patterns) : List.of(localPattern("SS", locale));
        List<Parser> parsers = new ArrayList<>();
        for (String pattern : patterns) {
            String full = asTyped(rewrite(pattern, true, true));
            String given = asTyped(rewrite(pattern, false, true));
            parsers.add(new Parser(formatter(full, locale), false, null));
            if (!given.equals(full)) {
                // The general reader takes no short year, so a pattern of numbers alone takes any separator itself.
                Matcher numeric =
                        Pattern.compile("[dMuy]{1,2}([-./])[-./dMuy]+").matcher(pattern);
                parsers.add(new Parser(formatter(given, locale), true, numeric.matches() ? numeric.group(1) : null));
            }
            // Some locales' own texts, such as "p. m.", hold the spaces that normalizing replaces.
            parsers.add(new Parser(withTypedDayPeriods(full, locale), false, null));
        }

        String first = patterns.iterator().next();
        return new Formats(
                formatter(rewrite(first, false, false), locale),
                formatter(rewrite(first, true, false), locale),
                parsers,
                usual);
    }

    private static String spaced(String text) {
        return GAP.matcher(TextNormalizer.normalize(text)).replaceAll(" ");
    }

    /** The pattern for text that is normalized and whose gaps are single spaces, each of which may be missing. */
    private static String asTyped(String pattern) {
        return PATTERN_GAP
                .matcher(TextNormalizer.normalize(pattern.replaceAll("[\u2018\u2019\u02BC\u00B4`]", "''")))
                .replaceAll(match -> match.group(1) == null ? "[ ]" : Matcher.quoteReplacement(spaced(match.group())));
    }

    private String localPattern(String style, Locale locale) {
        if (wire.shape() == Widget.MONTH) {
            return DateHabits.monthPattern(locale);
        }
        FormatStyle date = wire.shape() == Widget.TIME ? null : style(style.charAt(0));
        FormatStyle time = wire.shape() == Widget.DATE ? null : style(style.charAt(1));
        // The longer time styles name a zone, which local types lack.
        time = time == null || time == FormatStyle.SHORT ? time : FormatStyle.MEDIUM;
        return rewrite(
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale),
                true,
                false);
    }

    private static @Nullable FormatStyle style(char letter) {
        return switch (letter) {
            case 'S' -> FormatStyle.SHORT;
            case 'M' -> FormatStyle.MEDIUM;
            case 'L' -> FormatStyle.LONG;
            case 'F' -> FormatStyle.FULL;
            default -> null;
        };
    }

    /** @param lenient whether to take "4.3." for "dd.MM." */
    private static String rewrite(String pattern, boolean fullYear, boolean lenient) {
        return TOKEN.matcher(pattern).replaceAll(token -> {
            String text = token.group();
            if ("yuY".indexOf(text.charAt(0)) >= 0) {
                return text.length() == 2 && !fullYear ? "uu" : "uuuu";
            }
            boolean alone = !isLetter(pattern, token.start() - 1) && !isLetter(pattern, token.end());
            boolean shorten = lenient && alone && text.length() == 2 && "dMHh".indexOf(text.charAt(0)) >= 0;
            return Matcher.quoteReplacement(shorten ? text.substring(1) : text);
        });
    }

    private static boolean isLetter(String pattern, int index) {
        return index >= 0
                && index < pattern.length()
                && pattern.charAt(index) < 128
                && Character.isLetter(pattern.charAt(index));
    }

    private static DateTimeFormatter formatter(String pattern, Locale locale) {
        return finish(new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern), locale);
    }

    private static DateTimeFormatter withTypedDayPeriods(String pattern, Locale locale) {
        DateTimeFormatter period = DateTimeFormatter.ofPattern("a", locale);
        Map<Long, String> names =
                Map.of(0L, spaced(period.format(LocalTime.MIN)), 1L, spaced(period.format(LocalTime.NOON)));
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        int from = 0;
        for (MatchResult token : TOKEN.matcher(pattern).results().toList()) {
            if (token.group().equals("a")) {
                builder.appendPattern(pattern.substring(from, token.start()))
                        .appendText(ChronoField.AMPM_OF_DAY, names);
                from = token.end();
            }
        }
        return finish(builder.appendPattern(pattern.substring(from)), locale);
    }

    private static DateTimeFormatter finish(DateTimeFormatterBuilder builder, Locale locale) {
        return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
    }

    private record Formats(
            DateTimeFormatter asGiven, DateTimeFormatter fullYear, List<Parser> parsers, List<String> patterns) {}

    private record Parser(
            DateTimeFormatter formatter,
            boolean shortYear,
            @Nullable String separator) {}
}
