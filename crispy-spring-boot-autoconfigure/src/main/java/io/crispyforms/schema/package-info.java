/**
 * The introspector: it turns a class into fields, each with a widget, a codec and the rules of its constraints. That is
 * done once for each class, and both binding and rendering follow the result.
 */
@Internal
@NullMarked
package io.crispyforms.schema;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
