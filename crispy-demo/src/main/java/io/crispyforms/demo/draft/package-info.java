/** A draft that may be saved unfinished, and is validated on a review page. */
@NullMarked
package io.crispyforms.demo.draft;

import org.jspecify.annotations.NullMarked;
