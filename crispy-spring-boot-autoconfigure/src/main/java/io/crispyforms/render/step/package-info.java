/** The first pass for one page of a form in steps. */
@Internal
@NullMarked
package io.crispyforms.render.step;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
