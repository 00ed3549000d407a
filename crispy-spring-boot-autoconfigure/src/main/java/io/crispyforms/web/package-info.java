/** Joins the library to Spring MVC and the servlet container: an argument resolver, interceptors and a filter. */
@Internal
@NullMarked
package io.crispyforms.web;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
