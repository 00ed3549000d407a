/** A template pack of the application's own. */
@NullMarked
package io.crispyforms.demo.custompack;

import org.jspecify.annotations.NullMarked;
