/** Reads the properties of a class and builds its instances. It knows nothing of forms or requests. */
@Internal
@NullMarked
package io.crispyforms.bean;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
