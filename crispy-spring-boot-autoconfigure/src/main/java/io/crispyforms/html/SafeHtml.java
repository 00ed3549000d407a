package io.crispyforms.html;

import io.crispyforms.Internal;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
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
    public static final SafeHtml EMPTY = new SafeHtml("", null, 0, null);

    private static final long serialVersionUID = 1L;

    private static final Pattern TAG = Pattern.compile("<[^>]*>");

    /** The markup. It may be null until someone asks for it in one piece. */
    private @Nullable String markup;

    /** What was joined. A form nests its parts many levels deep, and would otherwise be copied at each. */
    private final transient SafeHtml @Nullable [] pieces;

    private final transient int joinedLength;

    /** What writes it, if it is {@link #deferred}. */
    final transient @Nullable Consumer<HtmlWriter> source;

    /** A long text that is still to be escaped. That can make it six times as long, so it is done as it is written out. */
    private final transient @Nullable String text;

    private SafeHtml(
            @Nullable String markup,
            SafeHtml @Nullable [] pieces,
            int joinedLength,
            @Nullable Consumer<HtmlWriter> source) {
        this.markup = markup;
        this.pieces = pieces;
        this.joinedLength = joinedLength;
        this.source = source;
        this.text = null;
    }

    private SafeHtml(String text) {
        this.pieces = null;
        this.joinedLength = Escaper.escapedLength(text);
        this.source = null;
        this.text = text;
    }

    /** Vouches for markup. Never pass it anything that a visitor wrote. */
    public static SafeHtml trusted(String markup) {
        return markup.isEmpty() ? EMPTY : new SafeHtml(markup, null, 0, null);
    }

    /** Escapes text. A {@code SafeHtml} is returned as it is. */
    public static SafeHtml of(CharSequence text) {
        return text instanceof SafeHtml html
                ? html
                : text.length() > Escaper.LONG_TEXT
                        ? new SafeHtml(text.toString())
                        : trusted(Escaper.escape(text.toString()));
    }

    /** Puts pieces of markup one after another. */
    public static SafeHtml join(List<SafeHtml> pieces) {
        SafeHtml[] all = pieces.toArray(new SafeHtml[0]);
        int length = 0;
        for (SafeHtml piece : all) {
            length += piece.length();
        }
        return length == 0 ? EMPTY : all.length == 1 ? all[0] : new SafeHtml(null, all, length, null);
    }

    /** Markup that is written straight into the element around it, with no string made in between. */
    @Internal
    public static SafeHtml deferred(Consumer<HtmlWriter> source) {
        return new SafeHtml(null, null, 0, source);
    }

    /** Writes the markup without first making one string of it. */
    @Internal
    public void writeTo(Appendable out) throws IOException {
        Deque<SafeHtml> left = new ArrayDeque<>();
        for (SafeHtml next = this; next != null; next = left.poll()) {
            if (next.text != null) {
                Escaper.escape(next.text, out);
            } else if (next.pieces == null) {
                out.append(next.toString());
            } else {
                for (int i = next.pieces.length - 1; i >= 0; i--) {
                    left.push(next.pieces[i]);
                }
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
    public int length() {
        return pieces != null || text != null ? joinedLength : toString().length();
    }

    @Override
    public char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    public String subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public boolean isEmpty() {
        return length() == 0;
    }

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
            whole = build();
            markup = whole; // Threads that race here find the same.
        }
        return whole;
    }

    private String build() {
        if (source != null) {
            return new HtmlWriter().write(this).take().toString();
        }
        StringBuilder out = new StringBuilder(joinedLength);
        try {
            writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    private Object writeReplace() {
        return trusted(toString());
    }
}
