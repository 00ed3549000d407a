package io.crispyforms.schema;

import io.crispyforms.form.Widget;
import org.jspecify.annotations.Nullable;

/** A collection or array of rows. */
public final class ListField extends FieldSchema {

    private final FieldSchema row;

    ListField(Declaration declaration, Class<?> valueType, FieldSchema row) {
        super(declaration, Widget.AUTO, valueType, false);
        this.row = row;
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.list(this);
    }

    @Override
    public FieldSchema element() {
        return row;
    }

    @Override
    public @Nullable ObjectSchema inner() {
        return row.inner();
    }

    /** The fields of a row; null if a row is one control. */
    public @Nullable ObjectSchema rowObject() {
        return ObjectSchema.asFieldset(row);
    }
}
