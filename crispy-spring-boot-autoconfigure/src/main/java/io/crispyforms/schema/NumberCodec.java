package io.crispyforms.schema;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Year;
import java.util.function.Function;
import java.util.regex.Matcher;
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

    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?(\\d+))?");

    private final Class<?> type;

    @SuppressWarnings("ImmutableEnumChecker") // Stateless lambdas.
    private final Function<BigDecimal, Object> narrowing;

    NumberCodec(Class<?> type, Function<BigDecimal, Object> narrowing) {
        this.type = type;
        this.narrowing = narrowing;
    }

    static @Nullable NumberCodec of(Class<?> type) {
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
    public String print(Object value, Regional regional) {
        if (isWhole()) {
            return value.toString();
        }
        BigDecimal number = decimal(value);
        return number == null ? "" : number.toPlainString();
    }

    @Override
    public Object parse(String text, Regional regional) throws Refusal {
        if (text.length() > MAX_DIGITS) {
            throw new Refusal("tooLarge");
        }
        Matcher matcher = NUMBER.matcher(text);
        if (!matcher.matches()) {
            throw refusal(regional);
        }
        String exponent = matcher.group(1);
        if (exponent != null && exponent.length() > 3) {
            throw new Refusal("tooLarge");
        }
        return narrow(new BigDecimal(text));
    }

    Object narrow(BigDecimal number) throws Refusal {
        if (isWhole() && number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
            throw new Refusal("wholeNumber");
        }
        Object value;
        try {
            value = narrowing.apply(number);
        } catch (ArithmeticException | DateTimeException overflow) {
            throw new Refusal("tooLarge");
        }
        if (!isWhole() && decimal(value) == null) {
            throw new Refusal("tooLarge");
        }
        return value;
    }

    @Override
    public Refusal refusal(Regional regional) {
        return new Refusal(isWhole() ? "wholeNumber" : "number");
    }

    @Override
    public String exact(Object value, Regional regional) {
        return mayLose(value) ? value.toString() : print(value, regional);
    }

    /** 1E+3 prints as 1000, which has another scale. */
    @Override
    public boolean mayLose(Object value) {
        return value instanceof BigDecimal decimal && decimal.scale() < 0;
    }
}
