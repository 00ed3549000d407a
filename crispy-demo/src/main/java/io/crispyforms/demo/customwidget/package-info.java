/** A control for every field of one type. */
@NullMarked
package io.crispyforms.demo.customwidget;

import org.jspecify.annotations.NullMarked;
