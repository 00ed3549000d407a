package io.crispyforms.html;

import io.crispyforms.Internal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts text into trusted markup, escaped for the place where it lands. */
@Internal
public final class Interpolation {

    private static final Pattern ATTRIBUTE_START = Pattern.compile("([\\w:-]+)\\s*=\\s*[\"']?\\s*$");

    private static final Pattern FILE_INPUT = Pattern.compile("(?i)<input(?:\\s[^>]*?)?\\stype\\s*=\\s*[\"']?file\\b");

    private final StringBuilder out = new StringBuilder();

    public void markup(String trusted) {
        out.append(trusted);
    }

    /** Whether the markup so far ends inside a start tag, where no element can go. */
    public boolean isInTag() {
        return out.lastIndexOf("<") > out.lastIndexOf(">");
    }

    public void text(String text) {
        if (!isInTag()) {
            Escaper.escape(text, out);
            return;
        }
        Matcher attribute = ATTRIBUTE_START.matcher(out).region(out.lastIndexOf("<"), out.length());
        if (attribute.find()) {
            Syntax.attributeValue(attribute.group(1).toLowerCase(Locale.ROOT), text);
        }
        // The attribute may lack quotes, so that even a space would end it.
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 127 || c == '_' || Character.isLetterOrDigit(c)) {
                out.append(c);
            } else {
                out.append("&#").append((int) c).append(';');
            }
        }
    }

    public SafeHtml result() {
        return SafeHtml.trusted(out.toString());
    }

    /** Whether markup holds a file input, which its form must know. */
    public static boolean hasFileInput(SafeHtml markup) {
        return FILE_INPUT.matcher(markup).find();
    }
}
