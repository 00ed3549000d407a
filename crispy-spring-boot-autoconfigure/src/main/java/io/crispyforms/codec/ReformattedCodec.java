package io.crispyforms.codec;

import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TextNormalizer;

/** Shows values in a format that may lose something, and leaves their exact text to a codec that does not. */
record ReformattedCodec(Codec shown, Codec lossless) implements Codec {

    @Override
    public String print(Object value, LocaleAndZone region) {
        return shown.print(value, region);
    }

    @Override
    public Object parse(String text, LocaleAndZone region) throws InvalidTextException {
        if (holdsNumbers()) {
            NumberCodec.refuseHuge(text.length() > NumberCodec.MAX_DIGITS ? text : TextNormalizer.normalize(text));
        }
        try {
            return shown.parse(text, region);
        } catch (InvalidTextException refusal) {
            throw refusal.isVague() ? refusal(region).because(refusal) : refusal;
        }
    }

    /** An application's formatter or editor cannot say what it expects, but it can print an example. */
    @Override
    public InvalidTextException refusal(LocaleAndZone region) {
        InvalidTextException own = shown.refusal(region);
        return own.isVague() ? lossless.refusalIn(shown, region) : own;
    }

    @Override
    public InvalidTextException refusalIn(Codec format, LocaleAndZone region) {
        return lossless.refusalIn(format, region);
    }

    private boolean holdsNumbers() {
        return lossless instanceof NumberCodec || (lossless instanceof ReformattedCodec inner && inner.holdsNumbers());
    }

    @Override
    public String exact(Object value, LocaleAndZone region) {
        return lossless.exact(value, region);
    }

    @Override
    public Object parseExact(String text, LocaleAndZone region) throws InvalidTextException {
        return lossless.parseExact(text, region);
    }

    @Override
    public boolean mayLose(Object value) {
        return true;
    }

    @Override
    public boolean isApplicationCode() {
        return shown.isApplicationCode();
    }
}
