/** A small application to start. */
@NullMarked
package io.crispyforms.small;

import org.jspecify.annotations.NullMarked;
