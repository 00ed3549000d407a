/** Thymeleaf's way to the tags, and the tags' way to override templates. It holds no markup and no rule. */
@Internal
@NullMarked
package io.crispyforms.thymeleaf;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
