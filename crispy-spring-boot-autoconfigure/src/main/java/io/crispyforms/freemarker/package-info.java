/** The tags as FreeMarker directives. */
@Internal
@NullMarked
package io.crispyforms.freemarker;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
