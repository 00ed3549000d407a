package io.crispyforms.codec;

import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;

/** A string that passes through the application's own converter or formatter, which may also turn it into null. */
record ConvertedTextCodec(ConversionService conversions, TypeDescriptor type, boolean formatter) implements Codec {

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    @Override
    public String print(Object value, LocaleAndZone region) {
        // A plain Converter<String, String> cannot tell printing from parsing, and is meant for the latter.
        return formatter ? Objects.toString(conversions.convert(value, type, TEXT), "") : value.toString();
    }

    @Override
    public Object parse(String text, LocaleAndZone region) throws InvalidTextException {
        try {
            return Objects.toString(conversions.convert(TextCodec.PLAIN.parse(text, region), TEXT, type), "");
        } catch (RuntimeException unreadable) {
            throw refusal(region);
        }
    }

    @Override
    public @Nullable Object read(String posted, LocaleAndZone region) throws InvalidTextException {
        Object value = Codec.super.read(posted, region);
        return "".equals(value) ? null : value;
    }

    @Override
    public String exact(Object value, LocaleAndZone region) {
        return value.toString();
    }

    @Override
    public boolean isApplicationCode() {
        return true;
    }
}
