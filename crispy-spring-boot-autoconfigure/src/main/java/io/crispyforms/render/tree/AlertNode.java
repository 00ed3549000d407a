package io.crispyforms.render.tree;

import io.crispyforms.pack.AlertPart;
import org.jspecify.annotations.Nullable;

/** A highlighted message. */
public record AlertNode(AlertPart part, @Nullable String template) implements Node {}
