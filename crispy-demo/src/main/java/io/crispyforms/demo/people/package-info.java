/** A filter with a range slider, and pagination. */
@NullMarked
package io.crispyforms.demo.people;

import org.jspecify.annotations.NullMarked;
