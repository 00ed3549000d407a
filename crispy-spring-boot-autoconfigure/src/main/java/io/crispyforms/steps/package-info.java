/** Forms in steps: which page comes next, and what a handler can ask about it. */
@NullMarked
package io.crispyforms.steps;

import org.jspecify.annotations.NullMarked;
