/** A form that is sent without a reload. */
@NullMarked
package io.crispyforms.demo.async;

import org.jspecify.annotations.NullMarked;
