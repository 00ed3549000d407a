/** The frame around the examples: the menu, the switches, the sources and the bound object. No example depends on it. */
@NullMarked
package io.crispyforms.demo.site;

import org.jspecify.annotations.NullMarked;
