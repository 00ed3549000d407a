package io.crispyforms.render.tree;

import io.crispyforms.html.SafeHtml;

/** Markup that the application wrote itself. */
public record MarkupNode(SafeHtml html) implements Node {}
