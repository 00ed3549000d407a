package io.crispyforms.submit;

import io.crispyforms.i18n.FileSizes;
import io.crispyforms.i18n.Messages;
import java.util.Locale;

/**
 * How much the server accepts in one post.
 *
 * @param parts in a multipart post
 * @param text the bytes of all that is no file
 * @param multipart the bytes of a multipart post
 * @param file the bytes of one file
 * @param rows of all formsets
 */
public record ServerLimits(Limit parameters, Limit parts, Limit text, Limit multipart, Limit file, int rows) {

    /**
     * One limit, and the property that sets it.
     *
     * @param most below zero for no limit
     */
    public record Limit(long most, String property, boolean inBytes) {
        public static final Limit NONE = new Limit(-1, "", false);

        public boolean isExceededBy(long count) {
            return most >= 0 && count > most;
        }

        public Limit orLower(Limit other) {
            return most < 0 || other.isExceededBy(most) ? other : this;
        }

        /** What to tell a visitor whose post is over it. */
        public String sentence(Messages messages, Locale locale) {
            return inBytes
                    ? messages.get("crispy.limit.size", locale, FileSizes.print(most, locale))
                    : messages.get("crispy.limit.fields", locale, most);
        }
    }

    /** The limit that one file meets first. */
    public Limit largestFile() {
        return file.orLower(multipart);
    }

    /** The limit that the controls of a multipart post meet first. */
    public Limit mostParts() {
        return parts.orLower(parameters);
    }
}
