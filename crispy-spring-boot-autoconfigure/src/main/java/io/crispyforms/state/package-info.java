/** Decides whether a field is hidden, read-only or required in this request. Binding, validation and rendering all ask here. */
@Internal
@NullMarked
package io.crispyforms.state;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
