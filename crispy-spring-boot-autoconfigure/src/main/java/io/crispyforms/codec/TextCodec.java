package io.crispyforms.codec;

import io.crispyforms.i18n.LocaleAndZone;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Strings. */
public enum TextCodec implements Codec {
    PLAIN,

    /** White space is part of a password. */
    SECRET {
        @Override
        public @Nullable Object read(String posted, LocaleAndZone region) {
            return posted.isEmpty() ? null : posted;
        }
    },

    /** A colour input posts lower case, and black in place of anything that it cannot show. */
    COLOR {
        @Override
        public String print(Object value, LocaleAndZone region) {
            return HEX.matcher(value.toString()).matches() ? value.toString().toLowerCase(Locale.ROOT) : "#000000";
        }

        @Override
        public boolean mayLose(Object value) {
            return true;
        }
    };

    private static final Pattern HEX = Pattern.compile("#\\p{XDigit}{6}");

    @Override
    public String print(Object value, LocaleAndZone region) {
        return value.toString();
    }

    @Override
    public String exact(Object value, LocaleAndZone region) {
        return value.toString();
    }

    @Override
    public Object parse(String text, LocaleAndZone region) {
        return TextNormalizer.lineEnds(text);
    }
}
