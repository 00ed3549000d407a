/** The first pass of rendering: from a layout and a bound form to a tree. */
@Internal
@NullMarked
package io.crispyforms.render.resolve;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
