/** Writes one part through a pack, or through the template that overrides it. */
@Internal
@NullMarked
package io.crispyforms.render.part;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
