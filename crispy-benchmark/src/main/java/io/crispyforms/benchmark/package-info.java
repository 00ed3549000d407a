/** The same forms, rendered and bound by Crispy Forms and by hand. */
package io.crispyforms.benchmark;
