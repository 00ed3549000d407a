/** What the Bootstrap packs share. Each version's own package holds only its differences. */
@NullMarked
package io.crispyforms.pack.bootstrap;

import org.jspecify.annotations.NullMarked;
