/** One render of one form. It finds the form and its helper, and runs the two passes for the whole form or a piece of it. */
@Internal
@NullMarked
package io.crispyforms.render.form;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
