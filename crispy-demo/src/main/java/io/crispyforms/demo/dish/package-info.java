/** A stored entity with a version, a map, an optional value and bytes. */
@NullMarked
package io.crispyforms.demo.dish;

import org.jspecify.annotations.NullMarked;
