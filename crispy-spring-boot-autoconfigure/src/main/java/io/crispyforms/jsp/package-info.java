/** The JSP tags, declared in {@code META-INF/crispy.tld}. They hold no markup and no rule. */
@Internal
@NullMarked
package io.crispyforms.jsp;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
