package io.crispyforms.pack;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Variant;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The {@code button} part.
 *
 * @param attributes type, name and value, or {@code href}, and all that the layout sets
 * @param link whether it is an {@code a} and not a {@code button}
 * @param variant the colour
 * @param size the size
 * @param content the icon and text
 */
public record ButtonPart(Attributes attributes, boolean link, Variant variant, ControlSize size, SafeHtml content) {

    /** For the library alone: a later release may add components. */
    @Internal
    public ButtonPart {}

    /** Whether the layout has given it a class of some kind, such as a colour that is to take the place of the pack's. */
    @Internal
    public boolean hasClass(Pattern kind) {
        String classes = attributes.toMap("").get("class");
        return classes != null && Stream.of(classes.split(" ")).anyMatch(kind.asMatchPredicate());
    }
}
