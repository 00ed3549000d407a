/** The choices that need no provider class: literals, the model's, an entity's rows, and the JDK's. */
@Internal
@NullMarked
package io.crispyforms.choice.declared;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
