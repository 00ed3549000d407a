package io.crispyforms.path;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path in Spring's notation, such as {@code lines[0].sku}. The form itself has the empty path. */
public record PropertyPath(String text) {

    public static final PropertyPath ROOT = new PropertyPath("");

    /** A property's name, or what stands between a pair of brackets. */
    public record Step(String text, boolean bracketed) {

        /** The index in the brackets, or null if this step is none. */
        public @Nullable Long index() {
            return bracketed ? parseIndex(text) : null;
        }
    }

    /** Null unless the text is a few digits. Indexes only order rows, so a large one costs nothing. */
    public static @Nullable Long parseIndex(String text) {
        boolean digits = !text.isEmpty() && text.length() <= 18;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits ? Long.valueOf(text) : null;
    }

    /** What stands for a map's key between brackets. Characters that a path or a browser would change are percent-encoded. */
    public static String keyOf(Object key) {
        String plain = key instanceof Enum<?> constant ? constant.name() : key.toString();
        StringBuilder out = new StringBuilder(plain.isEmpty() ? "%" : "");
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c < ' ' || "%[]\"'*\\".indexOf(c) >= 0) {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    public PropertyPath child(String name) {
        return new PropertyPath(isRoot() ? name : text + "." + name);
    }

    public PropertyPath element(Object index) {
        return new PropertyPath(text + "[" + index + "]");
    }

    public PropertyPath then(Step step) {
        return step.bracketed() ? element(step.text()) : child(step.text());
    }

    public boolean isRoot() {
        return text.isEmpty();
    }

    /** Whether the path ends in brackets. */
    public boolean isElement() {
        return text.endsWith("]");
    }

    /** One step up: {@code lines[0]} for {@code lines[0].sku}, and {@code lines} for that. */
    public PropertyPath parent() {
        return new PropertyPath(text.substring(0, Math.max(0, startOfLast())));
    }

    public Step last() {
        return new Step(text.substring(startOfLast() + 1, text.length() - (isElement() ? 1 : 0)), isElement());
    }

    /** The name that the path starts with. */
    public String head() {
        return text.substring(0, endOfName(0));
    }

    public List<Step> steps() {
        return steps(Integer.MAX_VALUE);
    }

    /** The first steps. Any text has steps, but those of a malformed one name no property and no index. */
    public List<Step> steps(int most) {
        List<Step> steps = new ArrayList<>(4);
        for (int at = 0; at < text.length() && steps.size() < most; ) {
            boolean bracketed = at > 0 && text.charAt(at) == '[';
            if (bracketed) {
                int close = text.indexOf(']', at);
                steps.add(new Step(close < 0 ? text.substring(at) : text.substring(at + 1, close), true));
                at = close < 0 ? text.length() : close + 1;
            } else {
                // Where the dot is missing, the closing bracket becomes part of the name.
                int start = at == 0 ? 0 : text.charAt(at) == '.' ? at + 1 : at - 1;
                at = endOfName(at + 1);
                steps.add(new Step(text.substring(start, at), false));
            }
        }
        return steps;
    }

    /** The path itself and all above it, up to the root. */
    public List<PropertyPath> enclosing() {
        List<PropertyPath> paths = new ArrayList<>();
        for (PropertyPath at = this; !at.isRoot(); at = at.parent()) {
            paths.add(at);
        }
        paths.add(ROOT);
        return paths;
    }

    private int startOfLast() {
        return text.lastIndexOf(isElement() ? '[' : '.');
    }

    private int endOfName(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '.' && text.charAt(end) != '[') {
            end++;
        }
        return end;
    }

    @Override
    public String toString() {
        return text;
    }
}
