/** Decides all about one control but its markup: its text or options, its attributes, and the hidden inputs beside it. */
@Internal
@NullMarked
package io.crispyforms.view.control;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
