package io.crispyforms.html;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.web.util.HtmlUtils;

/**
 * Puts text into trusted markup. It follows the markup as a browser's tokenizer would, and takes text only where
 * escaping keeps it text: in content and in quoted attribute values.
 */
@Internal
public final class Interpolation {

    private enum State {
        CONTENT,
        OPENED,
        TAG_NAME,
        IN_TAG,
        ATTRIBUTE_NAME,
        BEFORE_VALUE,
        BARE_VALUE,
        QUOTED_VALUE,
        COMMENT,
        RAW_TEXT,
        /** After markup that a browser reads in one of two ways. */
        UNKNOWN
    }

    /** Elements that hold no others, but in which character references work. */
    private static final Set<String> TEXT_ONLY = Set.of("textarea", "title");

    /** A row's number, or what stands for it in the row that {@code crispy.js} copies. */
    private static final Pattern POSITION = Pattern.compile("\\d+|__row\\d+__n?");

    /** In a script, a comment that has opened another script. The next end tag closes only that one. */
    private static final Pattern INNER_SCRIPT =
            Pattern.compile("(?is)<!(?=--)(?:(?!-->).)*<script[\\s/>](?:(?!-->|</script[\\s/>]).)*+\\z");

    private final StringBuilder out = new StringBuilder();
    private State state = State.CONTENT;
    private String tag = "";
    private String attribute = "";
    private char quote;

    /** Whether an attribute has just been named. Anywhere else in a tag, an equals sign begins a name. */
    private boolean awaitsValue;

    private boolean valueHasText;

    /** How many SVG and MathML elements are open. In them a title or a style holds elements, and CDATA is no comment. */
    private int foreign;

    /** Where the name, value, comment or raw text that is being read begins. */
    private int start;

    /** Whether an attribute's value is run as script, or parsed as a page, after it has been unescaped. */
    public static boolean isCode(String attribute) {
        return HtmlGuards.isCode(attribute);
    }

    /** The value, or one that leads nowhere if it is a URL that would run as script. */
    public static String harmless(String attribute, String value) {
        return HtmlGuards.isScriptUrl(attribute, value) ? "about:invalid" : value;
    }

    public void markup(String trusted) {
        for (int i = 0; i < trusted.length(); i++) {
            state = next(trusted.charAt(i));
            out.append(trusted.charAt(i));
        }
    }

    /** Whether an element can go here. */
    public boolean isInContent() {
        return state == State.CONTENT;
    }

    /** Whether this is the value of an attribute that is run as script. Only a number can go here. */
    public boolean isInCode() {
        return state == State.QUOTED_VALUE && isCode(attribute);
    }

    /** Why text cannot go here, and what to do instead; null if it can. */
    public @Nullable String obstacle() {
        return switch (state) {
            case CONTENT, COMMENT -> null;
            case QUOTED_VALUE ->
                isCode(attribute)
                        ? "stands in '" + attribute + "', whose value is code. Put it in a data- attribute of your own."
                        : null;
            case RAW_TEXT ->
                TEXT_ONLY.contains(tag)
                        ? null
                        : "stands in a " + tag + " element, where escaping does not work. Put it in a data- attribute.";
            case BEFORE_VALUE, BARE_VALUE -> "stands in an attribute without quotes. Put quotes around the value.";
            case UNKNOWN ->
                "follows markup in a title, style, script or CDATA section of SVG or MathML. Write '<' and '>' there as &lt; and &gt;.";
            default -> "stands where a tag or attribute is named. Put it in content or in a quoted value.";
        };
    }

    /** Writes text, at a place with no {@link #obstacle}. A comment gets none of it. */
    public void text(String text) {
        if (isInCode() && !POSITION.matcher(text).matches()) {
            throw new CrispyException("A placeholder that is not a row's position " + obstacle());
        }
        Assert.state(isInCode() || obstacle() == null, "Text cannot go here");
        valueHasText = true;
        if (state != State.COMMENT) {
            out.append(Escaper.escape(text));
        }
    }

    public SafeHtml result() {
        if (state == State.QUOTED_VALUE) {
            endValue();
        }
        return SafeHtml.trusted(out.toString());
    }

    private State next(char c) {
        return switch (state) {
            case CONTENT -> c == '<' ? State.OPENED : state;
            case OPENED -> opened(c);
            case TAG_NAME -> inTagName(c);
            case IN_TAG -> inTag(c);
            case ATTRIBUTE_NAME -> {
                attribute = endsName(c) || c == '=' ? name() : attribute;
                yield endsName(c) || c == '=' ? inTag(c) : state;
            }
            case BEFORE_VALUE -> beforeValue(c);
            case BARE_VALUE -> isSpace(c) || c == '>' ? inTag(c) : state;
            case QUOTED_VALUE -> c == quote ? endValue() : state;
            case COMMENT -> c == '>' ? endComment() : state;
            case RAW_TEXT -> inRawText(c);
            case UNKNOWN -> state;
        };
    }

    private State opened(char c) {
        start = out.length();
        if (c == '!' || c == '?') {
            return State.COMMENT;
        } else if (c == '/' || isLetter(c)) {
            return State.TAG_NAME;
        }
        return c == '<' ? State.OPENED : State.CONTENT;
    }

    private State inTagName(char c) {
        if (out.length() == start + 1 && out.charAt(start) == '/' && !isLetter(c)) {
            return c == '>' ? State.CONTENT : State.COMMENT;
        } else if (!endsName(c)) {
            return state;
        }
        tag = name();
        awaitsValue = false;
        if (tag.matches("/?(?:svg|math)")) {
            foreign = Math.max(0, foreign + (tag.startsWith("/") ? -1 : 1));
        }
        return inTag(c);
    }

    private State endComment() {
        String comment = out.substring(start);
        if (comment.startsWith("!--")) {
            return comment.endsWith("--") || comment.substring(3).endsWith("--!") ? State.CONTENT : state;
        }
        return foreign > 0 && comment.startsWith("![CDATA[") && !comment.endsWith("]]") ? State.UNKNOWN : State.CONTENT;
    }

    private State inRawText(char c) {
        if (foreign > 0 && endsWith("<") && (isLetter(c) || c == '!')) {
            return State.UNKNOWN;
        } else if (!endsName(c)
                || !endsWith("</" + tag)
                || (tag.equals("script")
                        && INNER_SCRIPT.matcher(out.substring(start)).find())) {
            return state;
        }
        tag = "";
        awaitsValue = false;
        return inTag(c);
    }

    private State inTag(char c) {
        if (c == '>') {
            start = out.length();
            return HtmlGuards.isRawText(tag) || TEXT_ONLY.contains(tag) ? State.RAW_TEXT : State.CONTENT;
        } else if (c == '=' && awaitsValue) {
            awaitsValue = false;
            return State.BEFORE_VALUE;
        }
        awaitsValue = c != '/' && (awaitsValue || !isSpace(c));
        start = out.length();
        return endsName(c) ? State.IN_TAG : State.ATTRIBUTE_NAME;
    }

    private State beforeValue(char c) {
        if (c == '"' || c == '\'') {
            quote = c;
            start = out.length() + 1;
            valueHasText = false;
            return State.QUOTED_VALUE;
        }
        return c == '>' ? inTag(c) : isSpace(c) ? state : State.BARE_VALUE;
    }

    /** Only the whole value shows what a URL does, since several placeholders may each give a piece of its scheme. */
    private State endValue() {
        String value = valueHasText ? HtmlUtils.htmlUnescape(out.substring(start)) : "";
        if (HtmlGuards.isScriptUrl(attribute, value)) {
            out.replace(start, out.length(), harmless(attribute, value));
        }
        return State.IN_TAG;
    }

    private String name() {
        return out.substring(start).toLowerCase(Locale.ROOT);
    }

    private boolean endsWith(String text) {
        return out.substring(Math.max(0, out.length() - text.length())).equalsIgnoreCase(text);
    }

    private static boolean isLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }

    private static boolean endsName(char c) {
        return isSpace(c) || c == '/' || c == '>';
    }

    private static boolean isSpace(char c) {
        return " \t\n\r\f".indexOf(c) >= 0;
    }
}
