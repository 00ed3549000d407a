package io.crispyforms.view;

import io.crispyforms.Internal;

/** A parameter that the page carries without showing it. */
@Internal
public record HiddenInput(String name, String value) {}
