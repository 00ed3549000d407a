/**
 * From a request to an object and its {@code BindingResult}. Each field is pulled from the request by the schema, so
 * a parameter that names no field is never looked at. Only {@link io.crispyforms.binding.CrispyValidator} is API.
 */
@NullMarked
package io.crispyforms.binding;

import org.jspecify.annotations.NullMarked;
