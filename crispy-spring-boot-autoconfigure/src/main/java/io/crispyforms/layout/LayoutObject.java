package io.crispyforms.layout;

/** Anything that can stand in a layout: a built-in from {@link Layouts}, or a {@link CustomLayout} of your own. */
public sealed interface LayoutObject permits Element, CustomLayout {}
