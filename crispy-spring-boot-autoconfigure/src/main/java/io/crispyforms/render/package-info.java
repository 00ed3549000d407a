/** Rendering from a controller, and flash messages. */
@NullMarked
package io.crispyforms.render;

import org.jspecify.annotations.NullMarked;
