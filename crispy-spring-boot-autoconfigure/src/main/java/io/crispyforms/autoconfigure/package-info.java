/** The auto-configuration, its properties, and the checks and hints that run at start-up and build time. */
@NullMarked
package io.crispyforms.autoconfigure;

import org.jspecify.annotations.NullMarked;
