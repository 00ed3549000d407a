/** The library's own upload stores. */
@Internal
@NullMarked
package io.crispyforms.upload.store;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
