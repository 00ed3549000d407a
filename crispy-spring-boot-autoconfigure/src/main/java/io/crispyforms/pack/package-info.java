/**
 * Template packs, and the parts that they are given to write. A pack holds markup and class names; what to show was
 * decided before it is called.
 */
@NullMarked
package io.crispyforms.pack;

import org.jspecify.annotations.NullMarked;
