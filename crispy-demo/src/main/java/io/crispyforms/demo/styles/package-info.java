/** A horizontal form and an inline one. */
@NullMarked
package io.crispyforms.demo.styles;

import org.jspecify.annotations.NullMarked;
