/** Turns a value into text and back. One codec does both for a field, which is what makes a form round-trip. */
@Internal
@NullMarked
package io.crispyforms.codec;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
