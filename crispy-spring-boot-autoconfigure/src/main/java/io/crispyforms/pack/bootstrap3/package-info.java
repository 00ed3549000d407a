/** The pack for Bootstrap 3. */
@NullMarked
package io.crispyforms.pack.bootstrap3;

import org.jspecify.annotations.NullMarked;
