package io.crispyforms.html;

import org.jspecify.annotations.Nullable;

/** Makes text safe in element content and in quoted attribute values. */
final class Escaper {

    private Escaper() {}

    static void escape(String text, StringBuilder out) {
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String replacement = c > '>' ? null : replacement(c);
            if (replacement != null) {
                out.append(text, copied, i).append(replacement);
                copied = i + 1;
            }
        }
        if (copied == 0) {
            out.append(text);
        } else {
            out.append(text, copied, text.length());
        }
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

    static boolean changes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '>' && replacement(c) != null) {
                return true;
            }
        }
        return false;
    }
}
