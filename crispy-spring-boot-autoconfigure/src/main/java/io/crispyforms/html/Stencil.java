package io.crispyforms.html;

import io.crispyforms.Internal;
import java.util.concurrent.ThreadLocalRandom;
import org.springframework.util.StringUtils;

/** The markup of a field, with gaps for its id, its name and its text. */
@Internal
public final class Stencil {
    /** No text of an application's holds it by chance. It passes for an email address and for a URL. */
    private static final String GAP =
            "gap:" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ":";

    public static final String ID = GAP + 0;
    public static final String NAME = GAP + 1;
    public static final String TEXT = GAP + 2;

    private final SafeHtml[] pieces;

    /** For each piece but the first, the number of the gap before it. */
    private final int[] gaps;

    /** Cuts markup that holds {@link #ID}, {@link #NAME} and {@link #TEXT}. */
    public Stencil(SafeHtml markup) {
        String[] cut = StringUtils.delimitedListToStringArray(markup.toString(), GAP);
        pieces = new SafeHtml[cut.length];
        gaps = new int[cut.length];
        for (int i = 0; i < cut.length; i++) {
            gaps[i] = i == 0 ? -1 : cut[i].charAt(0) - '0';
            pieces[i] = SafeHtml.trusted(i == 0 ? cut[i] : cut[i].substring(1));
        }
    }

    public SafeHtml fill(HtmlWriter out, String id, String name, String text) {
        out.write(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            out.write(gaps[i] == 0 ? id : gaps[i] == 1 ? name : text).write(pieces[i]);
        }
        return out.take();
    }
}
