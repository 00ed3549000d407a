package io.crispyforms.codec;

import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TextNormalizer;
import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;

/**
 * A type whose text is the same everywhere.
 *
 * @param parser throws or returns null for text that it cannot read
 */
record SimpleCodec(
        Function<Object, String> printer,
        Function<String, @Nullable Object> parser,
        Supplier<InvalidTextException> expected,
        boolean isApplicationCode)
        implements Codec {

    private static final Pattern UUID_TEXT = Pattern.compile(
            "\\{?(\\p{XDigit}{8})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{12})}?");

    static final Codec BOOLEAN = new SimpleCodec(
            Object::toString,
            text -> switch (text.toLowerCase(Locale.ROOT)) {
                case "true", "on", "yes", "1" -> true;
                case "false", "off", "no", "0" -> false;
                default -> null;
            },
            () -> new InvalidTextException("choice"));

    static final Codec CHARACTER = new SimpleCodec(
            value -> value.equals('\0') ? "" : value.toString(),
            text -> text.length() == 1 ? text.charAt(0) : null,
            () -> new InvalidTextException("character"));

    /** {@link UUID#fromString} alone would pad a truncated one with zeros. */
    static final Codec ID = new SimpleCodec(
            Object::toString,
            SimpleCodec::uuid,
            () -> new InvalidTextException("format", "123e4567-e89b-12d3-a456-426614174000"));

    static final Codec ANY_URI = new SimpleCodec(Object::toString, URI::create, () -> new InvalidTextException("url"));

    /** "example.com" is a valid relative URI, but not what the visitor meant. */
    static final Codec ABSOLUTE_URI = new ReformattedCodec(
            new SimpleCodec(
                    Object::toString,
                    text -> URI.create(text).isAbsolute() ? URI.create(text) : null,
                    () -> new InvalidTextException("url")),
            ANY_URI);

    private SimpleCodec(
            Function<Object, String> printer,
            Function<String, @Nullable Object> parser,
            Supplier<InvalidTextException> expected) {
        this(printer, parser, expected, false);
    }

    private static @Nullable UUID uuid(String text) {
        Matcher groups = UUID_TEXT.matcher(TextNormalizer.normalize(text));
        return groups.matches() ? UUID.fromString(groups.replaceFirst("$1-$2-$3-$4-$5")) : null;
    }

    static Codec ofEnum(Class<?> type) {
        Map<String, Object> constants = new HashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(((Enum<?>) constant).name(), constant);
        }
        return new SimpleCodec(
                value -> ((Enum<?>) value).name(), constants::get, () -> new InvalidTextException("choice"));
    }

    /** Goes through the application's converters and formatters. */
    static Codec converted(ConversionService conversions, TypeDescriptor type, @Nullable String example) {
        TypeDescriptor text = TypeDescriptor.valueOf(String.class);
        return new SimpleCodec(
                value -> Objects.toString(conversions.convert(value, type, text), ""),
                typed -> conversions.convert(typed, text, type),
                () -> example == null ? new InvalidTextException("value") : new InvalidTextException("format", example),
                true);
    }

    @Override
    public String print(Object value, LocaleAndZone region) {
        return printer.apply(value);
    }

    @Override
    public Object parse(String text, LocaleAndZone region) throws InvalidTextException {
        Object value;
        try {
            value = parser.apply(text);
        } catch (RuntimeException unreadable) {
            throw expected.get();
        }
        if (value == null) {
            throw expected.get();
        }
        return value;
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        return expected.get();
    }
}
