/**
 * Answers the requests that {@code crispy.js} makes while a form is being filled in. One goes to the form's own action, with
 * the form's parameters and the header {@code Crispy-Live}. It passes all that a submit passes, up to the handler's body.
 */
@Internal
@NullMarked
package io.crispyforms.live;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
