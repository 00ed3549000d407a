/** A form from annotations alone, in Thymeleaf and in JSP. */
@NullMarked
package io.crispyforms.demo.signup;

import org.jspecify.annotations.NullMarked;
