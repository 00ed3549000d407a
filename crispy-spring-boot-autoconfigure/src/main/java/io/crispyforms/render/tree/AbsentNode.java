package io.crispyforms.render.tree;

import io.crispyforms.html.Attributes;

/** The empty place of a field that a rule hides in a live form, where a later answer may put it. */
public record AbsentNode(Attributes attributes) implements Node {}
