/** The first pass for an object that is shown for reading. */
@Internal
@NullMarked
package io.crispyforms.render.display;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
