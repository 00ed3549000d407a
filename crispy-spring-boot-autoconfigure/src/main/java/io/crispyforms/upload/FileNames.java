package io.crispyforms.upload;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** File names as a visitor has sent them. */
public final class FileNames {

    private static final int LONGEST = 255;
    private static final int KEPT_END = 20;

    /** Control characters, and those that turn the direction of writing to disguise an ending. */
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

    private static final Pattern IMAGE = Pattern.compile("(?is).*\\.(?:a?png|avif|bmp|gif|jpe?g|svg|webp)");

    private FileNames() {}

    /** Without folders or control characters, and short enough to store. */
    public static String clean(@Nullable String given) {
        String name = UNSEEN.matcher(Objects.toString(given, "")).replaceAll("");
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .strip();
        if (name.length() > LONGEST) {
            name = (name.substring(0, LONGEST - KEPT_END) + name.substring(name.length() - KEPT_END))
                    .replaceAll("\\p{Cs}", "");
        }
        return name.replace(".", "").isEmpty() ? "file" : name;
    }

    /** Whether it names an image that browsers show. */
    public static boolean isImage(String name) {
        return IMAGE.matcher(name).matches();
    }
}
