/** Choices among 100,000 rows. */
@NullMarked
package io.crispyforms.demo.search;

import org.jspecify.annotations.NullMarked;
