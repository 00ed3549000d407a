package io.crispyforms.constraint;

import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a Java regular expression for the {@code pattern} attribute, which browsers compile with the {@code v} flag.
 * It knows a subset whose meaning is the same in both, and gives up on the rest: the server still checks.
 */
final class PatternTranslator {

    private static final String SPACE = " \\t-\\r";

    private static final Map<String, String> POSIX = Map.of(
            "Lower",
            "a-z",
            "Upper",
            "A-Z",
            "Alpha",
            "A-Za-z",
            "Digit",
            "0-9",
            "Alnum",
            "A-Za-z0-9",
            "XDigit",
            "0-9A-Fa-f",
            "Space",
            SPACE,
            "Blank",
            " \\t",
            "ASCII",
            "\\x00-\\x7F",
            "Punct",
            "\\x21-\\x2F\\x3A-\\x40\\x5B-\\x60\\x7B-\\x7E");

    private static final Pattern CATEGORY = Pattern.compile("L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?");

    private static final Pattern GROUP = Pattern.compile("\\((?:\\?(?::|(=|!|<=|<!)|<[A-Za-z][A-Za-z0-9]*>))?");

    private static final Pattern QUANTIFIER = Pattern.compile("(?:[*+?]|\\{\\d{1,6}(?:,\\d{0,6})?})\\??");

    private static final Pattern CODE = Pattern.compile("x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|x\\{(\\p{XDigit}{1,6})}");

    private static final Pattern QUOTED = Pattern.compile("\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.", Pattern.DOTALL);

    private final String source;
    private final StringBuilder out = new StringBuilder();
    private int at;

    private PatternTranslator(String source) {
        this.source = source;
    }

    /** Null if the expression has no safe translation. */
    static @Nullable String translate(String regexp) {
        try {
            Pattern.compile(regexp);
            PatternTranslator translator = new PatternTranslator(unquote(regexp));
            translator.sequence();
            return translator.out.toString();
        } catch (IllegalArgumentException untranslatable) {
            return null;
        }
    }

    /** Spells out {@code \Q...\E}. */
    private static String unquote(String regexp) {
        return QUOTED.matcher(regexp)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null
                                ? match.group()
                                : match.group(1)
                                        .codePoints()
                                        .mapToObj(c -> "\\x{" + Integer.toHexString(c) + "}")
                                        .collect(Collectors.joining())));
    }

    /** Translates up to the end of the enclosing group. */
    private void sequence() {
        while (at < source.length() && source.charAt(at) != ')') {
            boolean repeatable = atom();
            Matcher quantifier = lookingAt(QUANTIFIER);
            if (quantifier != null) {
                require(repeatable);
                out.append(quantifier.group());
            }
        }
    }

    /** Returns whether a quantifier may follow. */
    private boolean atom() {
        char c = source.charAt(at);
        require("*+?{".indexOf(c) < 0); // A possessive or doubled quantifier.
        if (c == '(') {
            Matcher group = Objects.requireNonNull(lookingAt(GROUP));
            out.append(group.group().startsWith("(?<") && group.group(1) == null ? "(" : group.group());
            sequence();
            require(accept(")"));
            out.append(')');
            return group.group(1) == null;
        } else if ("^$|.".indexOf(c) >= 0) {
            out.append(source.charAt(at++));
            return c == '.';
        } else if (accept("\\A") || accept("\\z")) {
            out.append(source.charAt(at - 1) == 'A' ? '^' : '$');
            return false;
        } else if (accept("[")) {
            characterClass();
        } else if (!namedClass()) {
            literal(character(), "^$\\.*+?()[]{}|/");
        }
        return true;
    }

    private void characterClass() {
        out.append(accept("^") ? "[^" : "[");
        for (boolean first = true; first || !accept("]"); first = false) {
            require(at < source.length() && source.charAt(at) != '[' && !source.startsWith("&&", at));
            if (namedClass()) {
                require(!source.startsWith("-", at)
                        || source.startsWith("-]", at)
                        || source.startsWith("-.", at)
                        || source.startsWith("-_", at));
                if (accept("-")) {
                    out.append("\\-");
                }
                continue;
            }
            member(character());
            if (source.startsWith("-", at) && !source.startsWith("-]", at)) {
                at++;
                require(at < source.length() && source.charAt(at) != '[');
                out.append('-');
                member(character());
            }
        }
        out.append(']');
    }

    /** In a class the v flag reserves these characters, and any punctuation that is doubled. */
    private void member(int c) {
        boolean doubled = "&!#$%*+,.:;<=>?@^`~".indexOf(c) >= 0 && out.charAt(out.length() - 1) == c;
        literal(c, doubled ? Character.toString(c) : "()[]{}/-\\|^");
    }

    private void literal(int c, String reserved) {
        require(c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE);
        if (Character.isISOControl(c)) {
            out.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
        } else {
            out.append(reserved.indexOf(c) >= 0 ? "\\" : "").appendCodePoint(c);
        }
    }

    private boolean namedClass() {
        if (accept("\\d") || accept("\\D") || accept("\\w") || accept("\\W")) {
            out.append(source, at - 2, at);
        } else if (accept("\\s") || accept("\\S")) {
            // JavaScript's own \s takes in Unicode spaces, which would make \S stricter than Java's.
            out.append(source.charAt(at - 1) == 's' ? "[" : "[^").append(SPACE).append(']');
        } else if (accept("\\p{") || accept("\\P{")) {
            char sign = source.charAt(at - 2);
            String name = source.substring(at, source.indexOf('}', at));
            at += name.length() + 1;
            if (POSIX.containsKey(name)) {
                out.append(sign == 'p' ? "[" : "[^").append(POSIX.get(name)).append(']');
            } else {
                require(CATEGORY.matcher(name).matches());
                out.append('\\').append(sign).append('{').append(name).append('}');
            }
        } else {
            return false;
        }
        return true;
    }

    /** Reads one literal character, escaped or not. */
    private int character() {
        boolean escaped = accept("\\");
        Matcher code = escaped ? lookingAt(CODE) : null;
        if (code != null) {
            return Integer.parseInt(code.group().replaceAll("[xu{}]", ""), 16);
        }
        int c = source.codePointAt(at);
        at += Character.charCount(c);
        if (!escaped || c > 127 || !Character.isLetterOrDigit(c)) {
            return c;
        }
        int control = "tnrf".indexOf(c);
        require(control >= 0);
        return "\t\n\r\f".charAt(control);
    }

    private @Nullable Matcher lookingAt(Pattern token) {
        Matcher matcher = token.matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    private boolean accept(String token) {
        boolean found = source.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private static void require(boolean translatable) {
        if (!translatable) {
            throw new IllegalArgumentException("No translation");
        }
    }
}
