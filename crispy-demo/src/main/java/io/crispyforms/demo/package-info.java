/** The demo application. Each example has a package of its own, and {@code site} holds the frame around them. */
@NullMarked
package io.crispyforms.demo;

import org.jspecify.annotations.NullMarked;
