/** A template in place of one of the pack's parts. */
@NullMarked
package io.crispyforms.demo.override;

import org.jspecify.annotations.NullMarked;
