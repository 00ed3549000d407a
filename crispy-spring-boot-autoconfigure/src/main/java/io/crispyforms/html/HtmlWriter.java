package io.crispyforms.html;

import io.crispyforms.Internal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes HTML, escaping all text and attribute values. A start tag stays open for attributes until content follows.
 *
 * <pre>{@code
 * out.open("div", part.attributes()).css("alert").attr("role", "alert").write(part.body()).close("div");
 * }</pre>
 *
 * <p>Tag and attribute names given here must be constants. Names that come from elsewhere belong in {@link
 * Attributes}, which checks them.
 */
public final class HtmlWriter {

    /** Markup longer than this is referred to, and not copied. */
    private static final int WORTH_COPYING = 400;

    private final Buffer out = new Buffer();

    /** What stands before the content of {@link #out}. */
    private final List<SafeHtml> pieces = new ArrayList<>();

    /** The classes of the start tag being written. */
    private final List<String> classes = new ArrayList<>();

    /** The changes to lay over the start tag being written, or null between tags. */
    private @Nullable Attributes pending;

    /** Creates an empty writer, for one thread. */
    public HtmlWriter() {}

    /** Checks the name of an element that is to hold other elements. */
    @Internal
    public static String containerTag(String name) {
        return HtmlGuards.containerTag(name);
    }

    /** Starts an element. A void element such as {@code input} needs no {@link #close}. */
    public HtmlWriter open(String tag) {
        return open(tag, Attributes.NONE);
    }

    /** Starts an element. The given attributes win over those written by {@link #attr} and {@link #css}. */
    public HtmlWriter open(String tag, Attributes attributes) {
        endStartTag();
        out.append('<').append(tag);
        pending = attributes;
        return this;
    }

    /** Adds space-separated classes, unless null or empty. */
    public HtmlWriter css(@Nullable String names) {
        startTag();
        if (names != null && !names.isEmpty()) {
            classes.add(names);
        }
        return this;
    }

    /** Adds classes if the condition holds. */
    public HtmlWriter css(@Nullable String names, boolean condition) {
        return condition ? css(names) : this;
    }

    /** Writes an attribute, unless the value is null. A URL that would run as script is refused. */
    public HtmlWriter attr(String name, @Nullable CharSequence value) {
        if (value != null && startTag().indexOf(name) < 0) {
            attribute(name, HtmlGuards.attributeValue(name, SafeHtml.words(value)));
        }
        return this;
    }

    /** Writes a boolean attribute if it is on. */
    public HtmlWriter flag(String name, boolean on) {
        return on ? attr(name, "") : this;
    }

    /** Writes content: {@link SafeHtml} as it is, any other text escaped, null not at all. */
    public HtmlWriter write(@Nullable CharSequence content) {
        endStartTag();
        if (content instanceof SafeHtml html && html.source != null) {
            html.source.accept(this);
            endStartTag();
        } else if (content instanceof SafeHtml html && html.length() > WORTH_COPYING) {
            pieces.add(out.take());
            pieces.add(html);
        } else if (content instanceof SafeHtml) {
            out.append(content.toString());
        } else if (content != null) {
            text(content.toString());
        }
        return this;
    }

    /** Ends an element. */
    public HtmlWriter close(String tag) {
        endStartTag();
        out.append('<').append('/').append(tag).append('>');
        if (out.length() > Escaper.LONG_TEXT) {
            pieces.add(out.take()); // The buffer stays small, however many options a select has.
        }
        return this;
    }

    /** Returns all that was written, and empties the writer for its next use. */
    public SafeHtml take() {
        endStartTag();
        if (pieces.isEmpty()) {
            return out.take();
        }
        pieces.add(out.take());
        SafeHtml html = SafeHtml.join(pieces);
        pieces.clear();
        return html;
    }

    private Attributes startTag() {
        if (pending == null) {
            throw new IllegalStateException("An attribute must follow open(), before any content");
        }
        return pending;
    }

    private void endStartTag() {
        Attributes attributes = pending;
        if (attributes == null) {
            return;
        }
        pending = null;
        for (int i = 0; i < attributes.size(); i++) {
            String value = attributes.value(i);
            if (value != null) {
                attribute(attributes.name(i), value);
            }
        }
        if (attributes.changesClasses()) {
            String all = attributes.classesOver(String.join(" ", classes));
            if (!all.isEmpty()) {
                attribute("class", all);
            }
        } else if (!classes.isEmpty()) {
            out.append(" class=\"").escape(classes.get(0));
            for (int i = 1; i < classes.size(); i++) {
                out.append(' ').escape(classes.get(i));
            }
            out.append('"');
        }
        classes.clear();
        out.append('>');
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append('=').append('"');
        text(value);
        out.append('"');
    }

    void markup(char[] chars, int from, int to) {
        endStartTag();
        out.append(chars, from, to);
    }

    void text(String text) {
        if (text.length() > Escaper.LONG_TEXT) {
            pieces.add(out.take());
            pieces.add(SafeHtml.of(text));
        } else {
            out.escape(text);
        }
    }
}
