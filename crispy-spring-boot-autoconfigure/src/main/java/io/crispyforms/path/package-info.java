/** Property paths, such as {@code lines[0].sku}. This is the only place where one is put together or taken apart. */
@Internal
@NullMarked
package io.crispyforms.path;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
