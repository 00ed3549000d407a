package io.crispyforms.text;

/** Evens out the characters that differ between keyboards and locale data but mean the same. */
public final class TextNormalizer {

    /** East Asian input methods type these for the printable ASCII characters. */
    private static final char FULL_WIDTH_FIRST = '\uFF01';

    private static final char FULL_WIDTH_LAST = '\uFF5E';

    /** Bounds the work on a text that is nothing but direction marks. */
    private static final int MAX_SEARCHED = 2000;

    private TextNormalizer() {}

    /** Drops every NUL, and the spaces and invisible characters that come along at the ends of pasted text. */
    public static String strip(String given) {
        String text = withoutNul(given);
        int start = 0;
        int end = text.length();
        while (start < end && isUnseen(text.charAt(start))) {
            start++;
        }
        while (end > start && isUnseen(text.charAt(end - 1)) && !belongsToText(text, start, end - 1)) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isBlank(String text) {
        return strip(text).isEmpty();
    }

    /** A database may refuse it, or cut the text off there. */
    public static String withoutNul(String text) {
        return text.indexOf('\0') < 0 ? text : text.replace("\0", "");
    }

    /** A joiner shapes the last letter of a Malayalam word, and a change of direction that began inside has to end. */
    private static boolean belongsToText(String text, int start, int at) {
        return switch (text.charAt(at)) {
            case '\u200C', '\u200D' ->
                at > start && "\u094D\u09CD\u0C4D\u0CCD\u0D4D\u0DCA".indexOf(text.charAt(at - 1)) >= 0;
            case '\u202C' -> isOpen(text.substring(start, at), "\u202A\u202B\u202D\u202E", '\u202C');
            case '\u2069' -> isOpen(text.substring(start, at), "\u2066\u2067\u2068", '\u2069');
            default -> false;
        };
    }

    private static boolean isOpen(String text, String openers, char closer) {
        return text.length() <= MAX_SEARCHED
                && text.chars()
                                .map(c -> c == closer ? -1 : openers.indexOf(c) >= 0 ? 1 : 0)
                                .sum()
                        > 0;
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

    /** Arabic's number signs are format characters that can be seen. Hangul's fillers are letters that cannot. */
    private static boolean isUnseen(char c) {
        if (c > ' ' && c < '\u007F') {
            return false;
        }
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.isISOControl(c)
                || (Character.getType(c) == Character.FORMAT && (c < '\u0600' || c > '\u0605') && c != '\u06DD')
                || "\u034F\u115F\u1160\u3164\uFFA0".indexOf(c) >= 0;
    }

    /** An address as a word processor or an East Asian keyboard has changed it. Joiners can be part of a domain. */
    public static String emailAddress(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean kept =
                    c < '\u00A0' || c == '\u200C' || c == '\u200D' || (Character.isDigit(c) && c < FULL_WIDTH_FIRST);
            out.append(kept ? String.valueOf(c) : normalize(String.valueOf(c)));
        }
        return out.toString();
    }

    /** Digits, spaces, dashes and apostrophes become those of ASCII, and format characters go. */
    public static String normalize(String text) {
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
            } else if (c == '\u2212' || (c >= '\u2010' && c <= '\u2015') || c == '\u30FC') {
                out.append('-');
            } else if ("\u2018\u2019\u02BC\u00B4`".indexOf(c) >= 0) {
                out.append('\'');
            } else if (c == '\u066A') {
                out.append('%');
            } else if (c == '\u060C' || c == '\u3001') {
                out.append(',');
            } else if (c == '\u3002') {
                out.append('.');
            } else if (c == '\uFFE6') {
                out.append('\u20A9');
            } else if (Character.getType(c) != Character.FORMAT) {
                out.append(c);
            }
        }
        return out.toString();
    }
}
