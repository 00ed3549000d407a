/** Keeps a persistence context from storing a post before the handler has accepted it. */
@Internal
@NullMarked
package io.crispyforms.persistence;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
