package io.crispyforms.layout;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import io.crispyforms.html.Interpolation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** Text that is known only at render time. As a {@code CharSequence} it reads as its key or source. */
@Internal
public sealed interface Text extends CharSequence, Serializable {

    /** Reads an annotation's text, which is a literal or a {@code {message.key}}. */
    static CharSequence fromAnnotation(String text) {
        boolean key = text.length() > 2
                && text.lastIndexOf('{') == 0
                && text.indexOf('}') == text.length() - 1
                && !StringUtils.containsWhitespace(text);
        return key ? new Message(text.substring(1, text.length() - 1), List.of()) : text;
    }

    @Override
    default int length() {
        return toString().length();
    }

    @Override
    default char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    default CharSequence subSequence(int start, int end) {
        return toString().subSequence(start, end);
    }

    /** A message of the application's {@code MessageSource}. */
    record Message(String key, List<Object> arguments) implements Text {

        @Override
        public String toString() {
            return "{" + key + "}";
        }
    }

    /**
     * Text with placeholders.
     *
     * @param literals the text around the placeholders, one more than there are paths
     * @param markup whether the literals are HTML
     */
    record Template(String source, List<String> literals, List<String> paths, boolean markup) implements Text {

        private static final Pattern PATH =
                Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+(?:\\.[\\p{L}_][\\p{L}\\d_]*+|\\[\\d{1,9}])*+");

        static Template parse(String source, boolean markup) {
            List<String> literals = new ArrayList<>();
            List<String> paths = new ArrayList<>();
            int from = 0;
            Interpolation trial = new Interpolation();
            for (int open = source.indexOf("{{"); open >= 0; open = source.indexOf("{{", from)) {
                int close = source.indexOf("}}", open);
                String path = close < 0 ? "" : source.substring(open + 2, close).strip();
                if (!PATH.matcher(path).matches()) {
                    throw new CrispyException("The placeholder at position " + open + " of '" + source
                            + "' is not a property path. Write it as {{ user.name }}; expressions are not evaluated.");
                }
                literals.add(source.substring(from, open));
                paths.add(path);
                trial.markup(markup ? source.substring(from, open) : "");
                String obstacle = trial.obstacle();
                if (obstacle != null && !(trial.isInCode() && isPosition(path))) {
                    throw new CrispyException("The placeholder {{ " + path + " }} of '" + source + "' " + obstacle);
                }
                from = close + 2;
            }
            literals.add(source.substring(from));
            return new Template(source, List.copyOf(literals), List.copyOf(paths), markup);
        }

        /** In a formset's row these are numbers, which are harmless in code. */
        static boolean isPosition(String path) {
            return path.equals("row.index") || path.equals("row.number");
        }

        @Override
        public String toString() {
            return source;
        }
    }
}
