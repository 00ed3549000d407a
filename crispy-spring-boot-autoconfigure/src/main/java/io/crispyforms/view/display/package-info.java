/** A field's value as a reader expects it. */
@Internal
@NullMarked
package io.crispyforms.view.display;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
