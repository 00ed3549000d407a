package io.crispyforms.schema;

/** Shows values in a format that may lose something, and leaves their exact text to a codec that does not. */
record Reformatted(Codec shown, Codec lossless) implements Codec {

    @Override
    public String print(Object value, Regional regional) {
        return shown.print(value, regional);
    }

    @Override
    public Object parse(String text, Regional regional) throws Refusal {
        if (holdsNumbers()) {
            NumberCodec.refuseHuge(Typing.normalize(text));
        }
        try {
            return shown.parse(text, regional);
        } catch (Refusal refusal) {
            throw refusal.isVague() ? refusal(regional) : refusal;
        }
    }

    /** An application's formatter or editor cannot say what it expects, but it can print an example. */
    @Override
    public Refusal refusal(Regional regional) {
        Refusal own = shown.refusal(regional);
        return own.isVague() ? lossless.refusalIn(shown, regional) : own;
    }

    @Override
    public Refusal refusalIn(Codec format, Regional regional) {
        return lossless.refusalIn(format, regional);
    }

    private boolean holdsNumbers() {
        return lossless instanceof NumberCodec || (lossless instanceof Reformatted inner && inner.holdsNumbers());
    }

    @Override
    public String exact(Object value, Regional regional) {
        return lossless.exact(value, regional);
    }

    @Override
    public Object parseExact(String text, Regional regional) throws Refusal {
        return lossless.parseExact(text, regional);
    }

    @Override
    public boolean mayLose(Object value) {
        return true;
    }
}
