/** The pack for Foundation 6. */
@NullMarked
package io.crispyforms.pack.foundation;

import org.jspecify.annotations.NullMarked;
