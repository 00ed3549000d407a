package io.crispyforms.schema;

/** Evens out the characters that differ between keyboards and locale data but mean the same. */
final class Typing {

    private Typing() {}

    static String normalize(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isDigit(c)) {
                out.append(Character.digit(c, 10));
            } else if (Character.isSpaceChar(c)) {
                out.append(' ');
            } else if (c == '\u2212') {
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
