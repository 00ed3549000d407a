package io.crispyforms.render.tree;

import io.crispyforms.view.BoundField;
import io.crispyforms.view.control.PlainTextControl;
import java.util.function.Supplier;

/**
 * A plain text field, whose markup is that of any other of its shape.
 *
 * @param withGaps resolves the field in full. It is asked only for the first field of a shape.
 */
public record StencilNode(BoundField field, PlainTextControl control, Supplier<FieldNode> withGaps) implements Node {}
