/**
 * A form as a tree of plain values, with every decision made and no markup yet. The error summary and the size of the post are
 * read from this tree.
 */
@Internal
@NullMarked
package io.crispyforms.render.tree;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
