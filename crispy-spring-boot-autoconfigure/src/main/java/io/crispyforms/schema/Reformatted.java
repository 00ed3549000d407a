package io.crispyforms.schema;

/** Shows values in a format that may lose something, and leaves their exact text to a codec that does not. */
record Reformatted(Codec shown, Codec lossless) implements Codec {

    @Override
    public String print(Object value, Regional regional) {
        return shown.print(value, regional);
    }

    @Override
    public Object parse(String text, Regional regional) throws Refusal {
        if (lossless instanceof NumberCodec && text.length() > NumberCodec.MAX_DIGITS) {
            throw new Refusal("tooLarge");
        }
        return shown.parse(text, regional);
    }

    @Override
    public Refusal refusal(Regional regional) {
        return shown.refusal(regional);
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
