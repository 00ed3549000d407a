/** An order with its lines, stored through JPA. */
@NullMarked
package io.crispyforms.demo.order;

import org.jspecify.annotations.NullMarked;
