/** What can be chosen in a field, and the text that stands for each choice in the page. */
@Internal
@NullMarked
package io.crispyforms.choice;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
