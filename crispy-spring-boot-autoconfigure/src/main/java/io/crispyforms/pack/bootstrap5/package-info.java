/** The pack for Bootstrap 5. */
@NullMarked
package io.crispyforms.pack.bootstrap5;

import org.jspecify.annotations.NullMarked;
