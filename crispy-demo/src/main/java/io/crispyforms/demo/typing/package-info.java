/** Dates, times and amounts in text controls, with the help that goes with typing. */
@NullMarked
package io.crispyforms.demo.typing;

import org.jspecify.annotations.NullMarked;
