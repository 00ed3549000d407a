/** Messages, and the locale and time zone of a request. */
@Internal
@NullMarked
package io.crispyforms.i18n;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
