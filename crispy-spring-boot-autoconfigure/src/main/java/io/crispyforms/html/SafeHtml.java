package io.crispyforms.html;

import java.io.UncheckedIOException;
import java.util.Deque;
import java.util.ArrayDeque;
import java.io.IOException;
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

    /** The markup. For a {@link #join} it is null until someone asks for it in one piece. */
private @Nullable String markup;

/** What was joined. A form nests its parts many levels deep, and would otherwise be copied at each. */
private final SafeHtml @Nullable [] pieces;

private final int length;

private SafeHtml(String markup) { this.markup = markup; this.pieces = null; this.length = markup.length(); }

private SafeHtml(SafeHtml[] pieces, int length) { this.pieces = pieces; this.length = length; }

    /** Vouches for markup. Never pass it anything that a visitor wrote. */
    public static SafeHtml trusted(String markup) {
        return markup.isEmpty() ? EMPTY : new SafeHtml(markup);
    }

    /** Escapes text. A {@code SafeHtml} is returned as it is. */
    public static SafeHtml of(CharSequence text) {
        return text instanceof SafeHtml html ? html : trusted(Escaper.escape(text.toString()));
    }

    /** Puts pieces of markup one after another. */
    public static SafeHtml join(List<SafeHtml> pieces) {
        SafeHtml[] all = pieces.toArray(new SafeHtml[0]);
int length = 0;
for (SafeHtml piece : all) { length += piece.length; }
return length == 0 ? EMPTY : all.length == 1 ? all[0] : new SafeHtml(all, length); }

/** Writes the markup without first making one string of it. */
@Internal
public void writeTo(Appendable out) throws IOException {
    Deque<SafeHtml> left = new ArrayDeque<>();
    for (SafeHtml next = this; next != null; next = left.poll()) {
        if (next.pieces == null) { out.append(next.markup); } else {
            for (int i = next.pieces.length - 1; i >= 0; i--) { left.push(next.pieces[i]); }
        }
    }
}

    /** The words alone, for places that cannot hold markup. The result still needs escaping. */
    @Internal
    public static String words(CharSequence text) {
        return text instanceof SafeHtml html
                ? HtmlUtils.htmlUnescape(TAG.matcher(html.toString()).replaceAll(""))
                : text.toString();
    }

    @Override
    public int length() { return length; }

    @Override
    public char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    public String subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public boolean isEmpty() { return length == 0; }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SafeHtml html && toString().equals(html.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The markup. */
    @Override
    public String toString() {
String whole = markup;
if (whole == null) {
    StringBuilder out = new StringBuilder(length);
    try { writeTo(out); } catch (IOException impossible) { throw new UncheckedIOException(impossible); }
    whole = out.toString();
    markup = whole; // Threads that race here find the same.
}
return whole; }
}
