package io.crispyforms.schema;

import io.crispyforms.form.Widget;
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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    public String print(Object value, Regional regional) {
        if (wire.print(value, regional).isEmpty()) {
            return "";
        }
        ZonedDateTime at = wire.type().toZoned(value, regional);
        Formats local = formats.get(regional.locale());
        return (fitsTwoDigits(at.getYear()) ? local.asGiven() : local.fullYear()).format(at);
    }

    @Override
    public Object parse(String text, Regional regional) throws Refusal {
        String typed = Typing.normalize(text).strip();
        for (Parser parser : formats.get(regional.locale()).parsers()) {
            try {
                TemporalAccessor parsed = parser.formatter().parse(typed);
                boolean timeUnresolved =
                        parsed.isSupported(ChronoField.HOUR_OF_AMPM) && !parsed.isSupported(ChronoField.HOUR_OF_DAY);
                if (!timeUnresolved && (!parser.shortYear() || fitsTwoDigits(parsed.get(ChronoField.YEAR)))) {
                    return wire.assemble(parsed, regional);
                }
            } catch (DateTimeException anotherFormat) {
                // It may be in the next one.
            }
        }
        try {
            return wire.parse(typed, regional);
        } catch (Refusal notIsoEither) {
            throw refusal(regional);
        }
    }

    @Override
    public Refusal refusal(Regional regional) {
        return wire.refusal(this, regional);
    }

    private static boolean fitsTwoDigits(int year) {
        return year >= 2000 && year <= Year.now(ZoneOffset.UTC).getValue() + SHORT_YEARS_AHEAD;
    }

    private Formats formats(Locale locale) {
        List<String> patterns = new ArrayList<>();
        if (format != null && !format.pattern().isEmpty()) {
            patterns.add(format.pattern());
        } else {
            patterns.add(localPattern(format == null ? "SS" : format.style(), locale));
            patterns.add(localPattern("SS", locale));
            patterns.add(localPattern("SM", locale));
            patterns.add(localPattern("MS", locale));
        }
        if (format != null) {
            patterns.addAll(List.of(format.fallbackPatterns()));
        }
        List<Parser> parsers = new ArrayList<>();
        for (String pattern : patterns) {
            String full = rewrite(pattern, true, true);
            String given = rewrite(pattern, false, true);
            parsers.add(new Parser(formatter(Typing.normalize(full), locale), false));
            if (!given.equals(full)) {
                parsers.add(new Parser(formatter(Typing.normalize(given), locale), true));
            }
            // Some locales' own texts, such as "p. m.", hold the spaces that normalizing replaces.
            parsers.add(new Parser(withTypedDayPeriods(Typing.normalize(full), locale), false));
        }
        String first = patterns.get(0);
        return new Formats(
                formatter(rewrite(first, false, false), locale),
                formatter(rewrite(first, true, false), locale),
                parsers);
    }

    private String localPattern(String style, Locale locale) {
        if (wire.shape() == Widget.MONTH) {
            return "MM/uuuu";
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
        Map<Long, String> names = Map.of(
                0L,
                Typing.normalize(period.format(LocalTime.MIN)),
                1L,
                Typing.normalize(period.format(LocalTime.NOON)));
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

    private record Formats(DateTimeFormatter asGiven, DateTimeFormatter fullYear, List<Parser> parsers) {}

    private record Parser(DateTimeFormatter formatter, boolean shortYear) {}
}
