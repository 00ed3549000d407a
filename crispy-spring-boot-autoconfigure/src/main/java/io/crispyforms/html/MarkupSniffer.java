package io.crispyforms.html;

import io.crispyforms.Internal;
import java.util.regex.Pattern;

/** Finds in hand-written markup what the form around it must know of. */
@Internal
public final class MarkupSniffer {

    private static final Pattern FILE_INPUT = Pattern.compile("(?i)<input(?:\\s[^>]*?)?\\stype\\s*=\\s*[\"']?file\\b");

    /** A button with no type submits too. */
    private static final Pattern SUBMIT =
            Pattern.compile("(?i)<input(?:\\s[^>]*?)?\\stype\\s*=\\s*[\"']?(?:submit|image)\\b"
                    + "|<button\\b(?![^>]*?\\stype\\s*=\\s*[\"']?(?:button|reset)\\b)");

    private MarkupSniffer() {}

    public static boolean hasFileInput(SafeHtml markup) {
        return FILE_INPUT.matcher(markup).find();
    }

    public static boolean hasSubmit(SafeHtml markup) {
        return SUBMIT.matcher(markup).find();
    }
}
