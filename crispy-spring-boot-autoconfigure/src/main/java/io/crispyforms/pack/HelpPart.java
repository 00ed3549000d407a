package io.crispyforms.pack;

/**
 * The {@code help} part.
 *
 * @param id the id that the control refers to
 * @param text the content
 * @param inline whether it runs on, in place of being a block
 */
public record HelpPart(String id, CharSequence text, boolean inline) {}
