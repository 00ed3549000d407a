package io.crispyforms.html;

import java.util.Arrays;

/**
 * The characters of one part. A {@code StringBuilder} that has once held a character outside Latin-1 stays in its slow
 * mode, and can be searched for what needs escaping only a character at a time.
 */
final class Buffer {

    private char[] chars = new char[512];
    private int length;

    Buffer append(char c) {
        reserve(1);
        chars[length++] = c;
        return this;
    }

    Buffer append(String text) {
        reserve(text.length());
        text.getChars(0, text.length(), chars, length);
        length += text.length();
        return this;
    }

    void append(char[] more, int from, int to) {
        reserve(to - from);
        System.arraycopy(more, from, chars, length, to - from);
        length += to - from;
    }

    Buffer escape(String text) {
        int start = length;
        append(text);
        char[] written = chars;
        for (int i = start, end = length; i < end; i++) {
            if (Escaper.changes(written[i])) {
                length = start;
                return append(Escaper.escape(text));
            }
        }
        return this;
    }

    int length() {
        return length;
    }

    /** Returns the content and empties the buffer. */
    SafeHtml take() {
        SafeHtml html = length == 0 ? SafeHtml.EMPTY : SafeHtml.trusted(new String(chars, 0, length));
        length = 0;
        return html;
    }

    private void reserve(int more) {
        if (more > chars.length - length) {
            grow(more);
        }
    }

    private void grow(int more) {
        chars = Arrays.copyOf(chars, Math.max(chars.length * 2, length + more));
    }
}
