/** The second pass of rendering: from a tree to HTML. It decides nothing, and nothing is learnt from it. */
@Internal
@NullMarked
package io.crispyforms.render.write;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
