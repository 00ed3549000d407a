/** The tags for jte templates. */
@NullMarked
package io.crispyforms.jte;

import org.jspecify.annotations.NullMarked;
