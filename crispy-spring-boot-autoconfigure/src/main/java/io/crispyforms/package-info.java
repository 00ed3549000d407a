/**
 * Crispy Forms: accessible forms for Spring MVC. Start at {@link io.crispyforms.form.CrispyForm}, then {@link
 * io.crispyforms.layout.FormHelper}.
 */
@NullMarked
package io.crispyforms;

import org.jspecify.annotations.NullMarked;
