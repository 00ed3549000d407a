/** A class as fields, each of one kind. This is worked out once for each class, and binding and rendering both follow it. */
@Internal
@NullMarked
package io.crispyforms.schema;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
