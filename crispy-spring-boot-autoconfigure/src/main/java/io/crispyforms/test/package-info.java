/** Support for an application's own tests. It needs {@code spring-test}, which the library does not bring. */
@NullMarked
package io.crispyforms.test;

import org.jspecify.annotations.NullMarked;
