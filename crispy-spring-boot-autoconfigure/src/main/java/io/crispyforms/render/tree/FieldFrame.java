package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;
import io.crispyforms.pack.Look;
import org.jspecify.annotations.Nullable;

/**
 * What stands around a control: the wrapper, and how its label and messages look.
 *
 * @param template the layout's own template for the field, if any
 */
public record FieldFrame(
        Attributes wrapper,
        Look look,
        boolean errorsInline,
        boolean helpInline,
        @Nullable String template) {}
