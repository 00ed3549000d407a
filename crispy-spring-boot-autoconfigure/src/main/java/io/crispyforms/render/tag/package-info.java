/** The tags, implemented once for all view technologies. */
@Internal
@NullMarked
package io.crispyforms.render.tag;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
