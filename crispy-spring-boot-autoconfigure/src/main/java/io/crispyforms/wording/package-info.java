/** Puts an error into the words that a visitor reads. The application's own words win over the library's. */
@Internal
@NullMarked
package io.crispyforms.wording;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
