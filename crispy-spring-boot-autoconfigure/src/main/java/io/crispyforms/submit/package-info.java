/** The server's part in keeping a submit from being lost: its limits, ended sessions, redirects and downloads. */
@Internal
@NullMarked
package io.crispyforms.submit;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
