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

    /** All that lies between the gaps, in one array, which the processor fetches faster than a string for each piece. */
    private final char[] fixed;

    /** Where each piece ends in {@link #fixed}. */
    private final int[] ends;

    /** For each piece but the first, the number of the gap before it. */
    private final int[] gaps;

    /** Cuts markup that holds {@link #ID}, {@link #NAME} and {@link #TEXT}. */
    public Stencil(SafeHtml markup) {
        String[] cut = StringUtils.delimitedListToStringArray(markup.toString(), GAP);
        StringBuilder pieces = new StringBuilder();
        ends = new int[cut.length];
        gaps = new int[cut.length];
        for (int i = 0; i < cut.length; i++) {
            gaps[i] = i == 0 ? -1 : cut[i].charAt(0) - '0';
            ends[i] = pieces.append(cut[i], i == 0 ? 0 : 1, cut[i].length()).length();
        }
        fixed = pieces.toString().toCharArray();
    }

    public SafeHtml fill(HtmlWriter out, String id, String name, String text) {
        out.markup(fixed, 0, ends[0]);
        for (int i = 1; i < ends.length; i++) {
            out.text(gaps[i] == 0 ? id : gaps[i] == 1 ? name : text);
            out.markup(fixed, ends[i - 1], ends[i]);
        }
        return out.take();
    }
}
