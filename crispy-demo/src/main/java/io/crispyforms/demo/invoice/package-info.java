/** A form that differs by role. */
@NullMarked
package io.crispyforms.demo.invoice;

import org.jspecify.annotations.NullMarked;
