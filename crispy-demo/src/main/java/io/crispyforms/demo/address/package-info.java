/** Fields that depend on other fields. */
@NullMarked
package io.crispyforms.demo.address;

import org.jspecify.annotations.NullMarked;
