/** The pack for Bootstrap 2. */
@NullMarked
package io.crispyforms.pack.bootstrap2;

import org.jspecify.annotations.NullMarked;
