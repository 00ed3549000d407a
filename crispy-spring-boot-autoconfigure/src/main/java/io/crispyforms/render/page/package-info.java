/** The page that a tag stands in, whichever view technology renders it, and the URLs that it writes. */
@Internal
@NullMarked
package io.crispyforms.render.page;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
