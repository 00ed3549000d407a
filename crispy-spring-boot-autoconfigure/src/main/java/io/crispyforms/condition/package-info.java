/** The conditions of {@code showWhen}: how they are written, and whether they hold. {@code crispy.js} has the same rules. */
@Internal
@NullMarked
package io.crispyforms.condition;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
