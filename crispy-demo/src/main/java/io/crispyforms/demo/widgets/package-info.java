/** Every widget. */
@NullMarked
package io.crispyforms.demo.widgets;

import org.jspecify.annotations.NullMarked;
