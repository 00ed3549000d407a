/**
 * From a schema, a {@code BindingResult} and a locale to what is shown: ids, labels, values, choices, errors and their
 * ARIA wiring. Only {@link io.crispyforms.view.ControlView} and {@link io.crispyforms.view.OptionView} are API.
 */
@NullMarked
package io.crispyforms.view;

import org.jspecify.annotations.NullMarked;
