/** What Bean Validation's constraints demand of a field, as far as a browser can check it. */
@Internal
@NullMarked
package io.crispyforms.constraint;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
