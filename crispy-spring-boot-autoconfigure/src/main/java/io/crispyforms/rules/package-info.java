/** Runs a form's {@code FormRules}, and holds what they have decided for one request. */
@Internal
@NullMarked
package io.crispyforms.rules;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
