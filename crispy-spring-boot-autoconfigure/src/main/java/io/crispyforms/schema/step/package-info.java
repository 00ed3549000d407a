/** How a form's class splits its fields into steps. */
@Internal
@NullMarked
package io.crispyforms.schema.step;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
