/** The pack for Tailwind 4. */
@NullMarked
package io.crispyforms.pack.tailwind;

import org.jspecify.annotations.NullMarked;
