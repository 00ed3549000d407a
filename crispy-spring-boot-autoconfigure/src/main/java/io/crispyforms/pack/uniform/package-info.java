/** The pack that needs no framework. */
@NullMarked
package io.crispyforms.pack.uniform;

import org.jspecify.annotations.NullMarked;
