package io.crispyforms.render.tree;

import io.crispyforms.view.ControlView;

/** The text input with which a visitor without JavaScript chooses from a list that rows share, or searches. */
public record OtherOptionNode(ControlView input, boolean search) implements Node {}
