package io.crispyforms.schema;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;

/** A string that passes through the application's own converter or formatter, which may also turn it into null. */
record ConvertedText(ConversionService conversions, TypeDescriptor type, boolean formatter) implements Codec {

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    @Override
    public String print(Object value, Regional regional) {
        // A plain Converter<String, String> cannot tell printing from parsing, and is meant for the latter.
        return formatter ? Objects.toString(conversions.convert(value, type, TEXT), "") : value.toString();
    }

    @Override
    public Object parse(String text, Regional regional) throws Refusal {
        try {
            return Objects.toString(conversions.convert(TextCodec.PLAIN.parse(text, regional), TEXT, type), "");
        } catch (RuntimeException unreadable) {
            throw refusal(regional);
        }
    }

    @Override
    public @Nullable Object read(String posted, Regional regional) throws Refusal {
        Object value = Codec.super.read(posted, regional);
        return "".equals(value) ? null : value;
    }

    @Override
    public String exact(Object value, Regional regional) {
        return value.toString();
    }
}
