/** The pack for Bootstrap 4. */
@NullMarked
package io.crispyforms.pack.bootstrap4;

import org.jspecify.annotations.NullMarked;
