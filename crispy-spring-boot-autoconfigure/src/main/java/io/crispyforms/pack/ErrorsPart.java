package io.crispyforms.pack;

import io.crispyforms.html.Attributes;
import java.util.List;

/**
 * The {@code errors} part: the summary on top of a form.
 *
 * @param attributes what makes it an alert that can take the focus
 * @param title the heading
 * @param items the errors; one that is shown at its field links there
 */
public record ErrorsPart(Attributes attributes, CharSequence title, List<Link> items) {}
