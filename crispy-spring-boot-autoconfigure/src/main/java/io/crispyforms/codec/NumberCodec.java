package io.crispyforms.codec;

import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Year;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers as {@code <input type="number">} shows and posts them, in every locale. */
public enum NumberCodec implements Codec {
    BYTE(Byte.class, BigDecimal::byteValueExact),
    SHORT(Short.class, BigDecimal::shortValueExact),
    INT(Integer.class, BigDecimal::intValueExact),
    LONG(Long.class, BigDecimal::longValueExact),
    BIG_INTEGER(BigInteger.class, BigDecimal::toBigIntegerExact),
    YEAR(Year.class, number -> Year.of(number.intValueExact())),
    FLOAT(Float.class, number -> Float.valueOf(number.toString())),
    DOUBLE(Double.class, number -> Double.valueOf(number.toString())),
    BIG_DECIMAL(BigDecimal.class, number -> number);

    /** Bounds both the text and its exponent. Any {@code double} fits, and arithmetic on that much takes no time. */
    static final int MAX_DIGITS = 1000;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?");

    private static final Pattern LONG_EXPONENT = Pattern.compile("[eE][-+]?\\d{4}");

    /** One to a browser, but a thousand to a German who types it into a hand-written text control. */
    private static final Pattern ROUND_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.000");

    private static final String NEGATIVE_ZERO = "-0.0";

    private final Class<?> type;

    @SuppressWarnings("ImmutableEnumChecker") // Stateless lambdas.
    private final Function<BigDecimal, Object> narrowing;

    NumberCodec(Class<?> type, Function<BigDecimal, Object> narrowing) {
        this.type = type;
        this.narrowing = narrowing;
    }

    public static @Nullable NumberCodec of(Class<?> type) {
        return Stream.of(values())
                .filter(codec -> codec.type == type)
                .findFirst()
                .orElse(null);
    }

    public boolean isWhole() {
        return this != FLOAT && this != DOUBLE && this != BIG_DECIMAL;
    }

    /** Null for NaN and the infinities, which no control can show. */
    static @Nullable BigDecimal decimal(Object value) {
        if (value instanceof Double || value instanceof Float) {
            return Double.isFinite(((Number) value).doubleValue())
                    ? new BigDecimal(value.toString()).stripTrailingZeros()
                    : null;
        }
        return value instanceof BigDecimal decimal ? decimal : new BigDecimal(value.toString());
    }

    @Override
    public String print(Object value, LocaleAndZone region) {
        if (isWhole()) {
            return value.toString();
        }
        BigDecimal number = decimal(value);
        return number == null ? "" : number.toPlainString();
    }

    @Override
    public Object parse(String text, LocaleAndZone region) throws InvalidTextException {
        refuseHuge(text);
        if (!NUMBER.matcher(text).matches()
                || (isWhole() && ROUND_THOUSANDS.matcher(text).matches())) {
            throw refusal(region);
        }
        return narrow(new BigDecimal(text));
    }

    /** Comes before any arithmetic, which for {@code 1e999999999} would not end. */
    static void refuseHuge(String text) throws InvalidTextException {
        if (text.length() > MAX_DIGITS || LONG_EXPONENT.matcher(text).find()) {
            throw new InvalidTextException("tooLarge");
        }
    }

    /** A value that shows how a format groups digits and writes a fraction. */
    Object example() {
        return narrowing.apply(new BigDecimal(
                switch (this) {
                    case BYTE -> "123";
                    case YEAR -> "2025";
                    default -> isWhole() ? "1234" : "1234.56";
                }));
    }

    Object narrow(BigDecimal number) throws InvalidTextException {
        if (isWhole() && number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
            throw new InvalidTextException("wholeNumber");
        }
        Object value;
        try {
            value = narrowing.apply(number);
        } catch (ArithmeticException | DateTimeException overflow) {
            throw new InvalidTextException("tooLarge");
        }
        if (!isWhole() && decimal(value) == null) {
            throw new InvalidTextException("tooLarge");
        }
        return value;
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        return new InvalidTextException(isWhole() ? "wholeNumber" : "number");
    }

    @Override
    public InvalidTextException refusalIn(Codec format, LocaleAndZone region) {
        return new InvalidTextException(isWhole() ? "wholeNumberLike" : "numberLike", format.print(example(), region));
    }

    @Override
    public String exact(Object value, LocaleAndZone region) {
        return mayLose(value) ? value.toString() : print(value, region);
    }

    @Override
    public Object parseExact(String text, LocaleAndZone region) throws InvalidTextException {
        if (text.equals(NEGATIVE_ZERO) && this == DOUBLE) {
            return -0.0d;
        } else if (text.equals(NEGATIVE_ZERO) && this == FLOAT) {
            return -0.0f;
        }
        return parse(text, region);
    }

    /** 1E+3 prints as 1000, which has another scale. Negative zero prints as 0, and NaN as nothing. */
    @Override
    public boolean mayLose(Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.scale() < 0;
        }
        return !isWhole()
                && (!Double.isFinite(((Number) value).doubleValue())
                        || value.toString().equals(NEGATIVE_ZERO));
    }
}
