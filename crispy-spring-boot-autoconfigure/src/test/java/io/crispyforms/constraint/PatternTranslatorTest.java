package io.crispyforms.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.support.Headless;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls the translator directly, since an annotation cannot hold a pattern that a test has just made up. */
class PatternTranslatorTest {

    private static final String ALPHABET = "abzAZ019 \t-_.&|/\\^$[](){}+*?,!#~@'\"\u00e9\u00a0\u0661\u00df";

    private static final List<String> MEMBERS = List.of(
            "a",
            "a-z",
            "A-Z",
            "0-9",
            "-",
            "\\-",
            ".",
            "..",
            "|",
            "/",
            "(",
            ")",
            "{",
            "}",
            "\\]",
            "\\[",
            "\\\\",
            "^",
            "$$",
            "++",
            "!!",
            "&",
            "&&",
            "\\d",
            "\\w",
            "\\s",
            "\\S",
            "\\W",
            "\\p{L}",
            "\\p{Alpha}",
            "\\P{Lu}",
            "\\p{Punct}",
            " ",
            "_",
            "\\@",
            "\\#",
            "\\x41",
            "\\u00e9",
            "+-/",
            "[b]",
            "\\Q-]\\E",
            "\\t",
            "'",
            "*-+");

    private static final List<String> ATOMS = List.of(
            "a",
            "b",
            "Z",
            "1",
            " ",
            ".",
            "-",
            "\\-",
            "\\.",
            "/",
            "\\/",
            "]",
            "}",
            "\\\\",
            "\\_",
            "\\@",
            "\\'",
            "\\ ",
            "\\d",
            "\\D",
            "\\w",
            "\\s",
            "\\S",
            "\\p{L}",
            "\\p{Lower}",
            "\\P{Digit}",
            "\\p{IsLatin}",
            "\\h",
            "\\b",
            "^",
            "$",
            "\\A",
            "\\z",
            "\\Q.+\\E",
            "\\Q\\E",
            "\u00e9",
            "\\x{e9}",
            "\\1",
            "(?i)");

    private static final List<String> QUANTIFIERS =
            List.of("", "", "", "", "*", "+", "?", "{2}", "{0,2}", "{1,}", "*?", "++");

    private static final List<String> GROUPS = List.of("(", "(?:", "(?=", "(?!", "(?<n>", "(?>", "(?<!");

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            [A-Z]{3}-\\d+ => [A-Z]{3}-\\d+
            [\\w.-]+ => [\\w.\\-]+
            [\\w-.]+ => [\\w\\-.]+
            [a-z(|)/] => [a-z\\(\\|\\)\\/]
            \\@\\_\\- => @_-
            \\p{Alpha}+ => [A-Za-z]+
            \\Q1+1\\E => 1\\+1
            \\S+ => [^ \\t-\\r]+
            (?<year>\\d{4}) => (\\d{4})
            """)
    void aJavaPatternIsRespeltForTheBrowser(String java, String browser) {
        assertThat(PatternTranslator.translate(java)).isEqualTo(browser);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a++", "(?>a)", "(?i)a", "[a-z&&[^b]]", "(a)\\1", "\\bword", "\\p{javaLowerCase}", "[", "\\h"})
    void aPatternWithNoSafeTranslationIsLeftOut(String java) {
        assertThat(PatternTranslator.translate(java)).isNull();
    }

    @Test
    void inChromiumATranslatedPatternAcceptsWhatJavaAccepts() {
        Random random = new Random(20_260_101);
        List<Map<String, Object>> cases = new ArrayList<>();
        while (cases.size() < 1500) {
            String java = expression(random, 2);
            String browser = PatternTranslator.translate(java);
            if (browser != null) {
                Pattern compiled = Pattern.compile(java);
                List<String> accepted = Stream.generate(() -> sample(random))
                        .limit(400)
                        .filter(compiled.asMatchPredicate())
                        .distinct()
                        .toList();
                cases.add(Map.of("java", java, "browser", browser, "accepted", accepted));
            }
        }

        // A pattern that does not compile is ignored by an input, so it is compiled by itself as well.
        Object faults = Headless.open("about:blank").executeScript("""
                const input = document.createElement('input');
                return arguments[0].flatMap(({java, browser, accepted}) => {
                  try { new RegExp(browser, 'v'); } catch (error) { return [`${java} gives ${error}`]; }
                  input.pattern = browser;
                  return accepted.filter(text => { input.value = text; return input.validity.patternMismatch; })
                    .slice(0, 1).map(text => `${java} as ${browser} refuses "${text}"`);
                });""", cases);

        assertThat((List<?>) faults).isEmpty();
        assertThat(cases.stream()
                        .mapToInt(one -> ((List<?>) one.get("accepted")).size())
                        .sum())
                .as("samples that were tried")
                .isGreaterThan(5000);
    }

    private static String expression(Random random, int depth) {
        StringBuilder out = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            int kind = random.nextInt(depth > 0 ? 6 : 5);
            if (kind < 2) {
                out.append(pick(random, ATOMS));
            } else if (kind < 5) {
                out.append(random.nextInt(3) == 0 ? "[^" : "[");
                random.ints(1 + random.nextInt(3), 0, MEMBERS.size())
                        .forEach(member -> out.append(MEMBERS.get(member)));
                out.append(']');
            } else {
                out.append(pick(random, GROUPS))
                        .append(expression(random, depth - 1))
                        .append(')');
            }
            out.append(pick(random, QUANTIFIERS)).append(random.nextInt(8) == 0 ? "|" : "");
        }
        return out.toString();
    }

    private static String sample(Random random) {
        return random.ints(1 + random.nextInt(3), 0, ALPHABET.length())
                .mapToObj(i -> ALPHABET.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static String pick(Random random, List<String> from) {
        return from.get(random.nextInt(from.size()));
    }
}
