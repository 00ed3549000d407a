package io.crispyforms.html;

import io.crispyforms.Internal;
import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/**
 * Markup that is written to the page as it is. Any other text is escaped.
 *
 * <pre>{@code
 * field("terms").label(SafeHtml.trusted("I accept the <a href='/terms'>terms</a>"))
 * }</pre>
 *
 * <p>It is a {@link CharSequence} so that it fits wherever text does. Concatenating it gives a {@code String}, which is
 * escaped again.
 */
public final class SafeHtml implements CharSequence, Serializable {

    /** No markup. */
    public static final SafeHtml EMPTY = new SafeHtml("");

    private static final long serialVersionUID = 1L;

    private static final Pattern TAG = Pattern.compile("<[^>]*>");

    private final String markup;

    private SafeHtml(String markup) {
        this.markup = markup;
    }

    /** Vouches for markup. Never pass it anything that a visitor wrote. */
    public static SafeHtml trusted(String markup) {
        return markup.isEmpty() ? EMPTY : new SafeHtml(markup);
    }

    /** Escapes text. A {@code SafeHtml} is returned as it is. */
    public static SafeHtml of(CharSequence text) {
        if (text instanceof SafeHtml html) {
            return html;
        }
        String plain = text.toString();
        if (!Escaper.changes(plain)) {
            return trusted(plain);
        }
        StringBuilder out = new StringBuilder(plain.length() + 16);
        Escaper.escape(plain, out);
        return trusted(out.toString());
    }

    /** Puts pieces of markup one after another. */
    public static SafeHtml join(List<SafeHtml> pieces) {
        return pieces.size() == 1 ? pieces.get(0) : trusted(String.join("", pieces));
    }

    /** The words alone, for places that cannot hold markup. The result still needs escaping. */
    @Internal
    public static String words(CharSequence text) {
        return text instanceof SafeHtml html
                ? HtmlUtils.htmlUnescape(TAG.matcher(html.markup).replaceAll(""))
                : text.toString();
    }

    @Override
    public int length() {
        return markup.length();
    }

    @Override
    public char charAt(int index) {
        return markup.charAt(index);
    }

    @Override
    public String subSequence(int start, int end) {
        return markup.substring(start, end);
    }

    @Override
    public boolean isEmpty() {
        return markup.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SafeHtml html && markup.equals(html.markup);
    }

    @Override
    public int hashCode() {
        return markup.hashCode();
    }

    /** The markup. */
    @Override
    public String toString() {
        return markup;
    }
}
