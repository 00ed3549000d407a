package io.crispyforms.render.tree;

import io.crispyforms.view.ControlView;

/** The text input with which a visitor without JavaScript chooses from a list that rows share. */
public record OtherOptionNode(ControlView input) implements Node {}
