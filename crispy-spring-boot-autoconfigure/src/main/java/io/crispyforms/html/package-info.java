/** Escaping, attributes and the HTML writer. This is the only place where a tag is spelt out. */
@NullMarked
package io.crispyforms.html;

import org.jspecify.annotations.NullMarked;
