/** What a form class is written with: the annotations, widgets, choices and ranges. It holds no behaviour. */
@NullMarked
package io.crispyforms.form;

import org.jspecify.annotations.NullMarked;
