package io.crispyforms.schema;

import io.crispyforms.form.Widget;

/** A {@code Range}: an object whose two ends share a label and constraints. */
public final class RangeField extends ObjectField {

    RangeField(Declaration declaration, ObjectSchema ends) {
        super(declaration, Widget.RANGE, ends);
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.range(this);
    }

    @Override
    public boolean isFieldset() {
        return false;
    }
}
