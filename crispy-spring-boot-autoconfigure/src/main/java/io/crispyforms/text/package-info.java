/** Reads numbers, dates and times as people type and paste them. What could mean two things is refused with a reason. */
@Internal
@NullMarked
package io.crispyforms.text;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
