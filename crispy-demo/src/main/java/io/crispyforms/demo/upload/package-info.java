/** A file upload. */
@NullMarked
package io.crispyforms.demo.upload;

import org.jspecify.annotations.NullMarked;
