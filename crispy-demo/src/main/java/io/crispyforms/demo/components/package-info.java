/** Buttons, alerts, messages and navigation. */
@NullMarked
package io.crispyforms.demo.components;

import org.jspecify.annotations.NullMarked;
