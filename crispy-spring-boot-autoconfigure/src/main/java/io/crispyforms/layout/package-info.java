/**
 * How a form is arranged: the layout objects, their factories in {@link io.crispyforms.layout.Layouts}, and {@link
 * io.crispyforms.layout.FormHelper}. All of it is immutable data that renders nothing.
 */
@NullMarked
package io.crispyforms.layout;

import org.jspecify.annotations.NullMarked;
