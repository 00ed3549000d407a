/** Every layout object. */
@NullMarked
package io.crispyforms.demo.layouts;

import org.jspecify.annotations.NullMarked;
