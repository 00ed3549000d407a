package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.IconPart;
import org.jspecify.annotations.Nullable;

/** A button, or a link that looks like one. */
public record ButtonNode(
        Attributes attributes,
        boolean link,
        Variant variant,
        ControlSize size,
        @Nullable IconPart icon,
        CharSequence text,
        @Nullable String template)
        implements Node {}
