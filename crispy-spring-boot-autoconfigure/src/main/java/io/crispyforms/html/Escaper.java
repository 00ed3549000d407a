package io.crispyforms.html;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes text safe in element content and in quoted attribute values. */
final class Escaper {

    /** A bit for each character that has a {@link #replacement}. */
    private static final long SPECIAL = IntStream.rangeClosed(0, '>')
            .filter(c -> replacement((char) c) != null)
            .mapToLong(c -> 1L << c)
            .sum();

    /** A longer text is not escaped in one piece. */
    static final int LONG_TEXT = 8192;

    private Escaper() {}

    static void escape(String text, Appendable out) throws IOException {
        for (int from = 0; from < text.length(); ) {
            int to = Math.min(text.length(), from + LONG_TEXT);
            to += to < text.length() && Character.isLowSurrogate(text.charAt(to)) ? 1 : 0;
            out.append(escape(text.substring(from, to)));
            from = to;
        }
    }

    static int escapedLength(String text) {
        return text.chars()
                .map(c -> Objects.requireNonNullElse(replacement((char) c), " ").length())
                .sum();
    }

    /** Returns the same string if nothing in it needs escaping. */
    static String escape(String text) {
        int plain = 0;
        while (plain < text.length() && !changes(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length() + 16).append(text, 0, plain);
        for (int i = plain; i < text.length(); i++) {
            char c = text.charAt(i);
            if (changes(c)) {
                out.append(replacement(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    static boolean changes(char c) {
        return c <= '>' && (SPECIAL >>> c & 1) != 0;
    }

    private static @Nullable String replacement(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            case '\0' -> "\uFFFD";
            default -> null;
        };
    }
}
