/** A layout that depends on the request. */
@NullMarked
package io.crispyforms.demo.perrequest;

import org.jspecify.annotations.NullMarked;
