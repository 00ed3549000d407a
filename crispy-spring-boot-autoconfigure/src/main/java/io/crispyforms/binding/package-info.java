/**
 * The {@code BindingResult} of a form, the input that it keeps, and validation. Only {@link
 * io.crispyforms.binding.CrispyValidator} is API, but a session can hold the serializable classes, so they keep their names.
 */
@NullMarked
package io.crispyforms.binding;

import org.jspecify.annotations.NullMarked;
