/** What a file must be like, and how an upload waits in a store for its form to be accepted. */
@Internal
@NullMarked
package io.crispyforms.upload;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
