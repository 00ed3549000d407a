package io.crispyforms.codec;

/** Evens out the characters that differ between keyboards and locale data but mean the same. */
public final class TextNormalizer {

    /** East Asian input methods type these for the printable ASCII characters. */
    private static final char FULL_WIDTH_FIRST = '\uFF01';

    private static final char FULL_WIDTH_LAST = '\uFF5E';

    private TextNormalizer() {}

    /** Unlike {@link String#strip}, this also takes the no-break spaces that come with pasted text. */
    static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Browsers count a line end as one character and post it as two. */
    public static String lineEnds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Whether a control that was given one text has posted it back. HTML cannot carry NUL or half of a surrogate pair. */
    public static boolean cameBack(String shown, String posted) {
        if (shown.equals(posted)) {
            return true;
        }
        String given = lineEnds(shown);
        String back = lineEnds(posted);
        if (given.length() != back.length()) {
            return false;
        }
        for (int i = 0; i < given.length(); i++) {
            char c = given.charAt(i);
            boolean replaced = (c == '\0' && back.charAt(i) == '\uFFFD')
                    || (Character.isSurrogate(c) && "?\uFFFD".indexOf(back.charAt(i)) >= 0);
            if (c != back.charAt(i) && !replaced) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    static String normalize(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isDigit(c)) {
                out.append(Character.digit(c, 10));
            } else if (Character.isSpaceChar(c)) {
                out.append(' ');
            } else if (c >= FULL_WIDTH_FIRST && c <= FULL_WIDTH_LAST) {
                out.append((char) (c - FULL_WIDTH_FIRST + '!'));
            } else if (c == '\uFFE5') {
                out.append('\u00A5');
            } else if (c == '\u2212' || (c >= '\u2010' && c <= '\u2013')) {
                out.append('-');
            } else if (c == '\u2019') {
                out.append('\'');
            } else if (Character.getType(c) != Character.FORMAT) {
                out.append(c);
            }
        }
        return out.toString();
    }
}
