/**
 * From posted parameters to an object. Each field is pulled from the request by a binder for its kind, so a parameter that
 * names no field is never looked at.
 */
@Internal
@NullMarked
package io.crispyforms.binder;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
