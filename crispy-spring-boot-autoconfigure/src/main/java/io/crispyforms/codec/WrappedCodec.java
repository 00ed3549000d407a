package io.crispyforms.codec;

import io.crispyforms.bean.Wrappers;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import java.util.Objects;

/** The codec for the elements of a collection that are Kotlin value classes. */
record WrappedCodec(Class<?> wrapper, Codec content) implements Codec {

    @Override
    public String print(Object value, LocaleAndZone region) {
        return content.print(inside(value), region);
    }

    @Override
    public Object parse(String text, LocaleAndZone region) throws InvalidTextException {
        return wrap(content.parse(text, region));
    }

    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        return content.refusal(region);
    }

    @Override
    public String exact(Object value, LocaleAndZone region) {
        return content.exact(inside(value), region);
    }

    @Override
    public Object parseExact(String text, LocaleAndZone region) throws InvalidTextException {
        return wrap(content.parseExact(text, region));
    }

    @Override
    public boolean mayLose(Object value) {
        return content.mayLose(inside(value));
    }

    private static Object inside(Object value) {
        return Objects.requireNonNull(Wrappers.unwrap(value));
    }

    private Object wrap(Object value) throws InvalidTextException {
        try {
            return Objects.requireNonNull(Wrappers.wrap(wrapper, value));
        } catch (RuntimeException refused) {
            throw new InvalidTextException("value");
        }
    }
}
