package io.crispyforms.codec;

import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TextNormalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Strings. */
public enum TextCodec implements Codec {
    PLAIN,

    /** The digits, spaces and dashes of a pasted number become those that a pattern expects. */
    PHONE {
        @Override
        public Object parse(String text, LocaleAndZone region) {
            return TextNormalizer.normalize(TextNormalizer.lineEnds(text));
        }
    },

    EMAIL {
        @Override
        public Object parse(String text, LocaleAndZone region) {
            return TextNormalizer.emailAddress(TextNormalizer.lineEnds(text));
        }
    },

    /** Every character is part of a password, so one that cannot be stored is refused and not dropped. */
    SECRET {
        @Override
        public @Nullable Object read(String posted, LocaleAndZone region) throws InvalidTextException {
            if (posted.indexOf('\0') >= 0) {
                throw refusal(region);
            }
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
        return TextNormalizer.withoutNul(TextNormalizer.lineEnds(text));
    }
}
