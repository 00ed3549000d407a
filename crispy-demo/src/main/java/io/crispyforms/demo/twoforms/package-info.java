/** Two forms on one page. */
@NullMarked
package io.crispyforms.demo.twoforms;

import org.jspecify.annotations.NullMarked;
