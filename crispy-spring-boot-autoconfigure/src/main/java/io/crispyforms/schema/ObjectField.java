package io.crispyforms.schema;

import io.crispyforms.bean.Property;
import io.crispyforms.form.Widget;

/** A nested object, or a row that is one. */
public sealed class ObjectField extends FieldSchema permits RangeField {

    private final ObjectSchema object;

    ObjectField(Declaration declaration, Widget widget, ObjectSchema object) {
        super(
                declaration,
                widget,
                object.shape().type(),
                object.shape().properties().values().stream().anyMatch(Property::hasSetter));
        this.object = object;
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.object(this);
    }

    public ObjectSchema object() {
        return object;
    }

    @Override
    public ObjectSchema inner() {
        return object;
    }

    /** Whether its fields stand in a layout one by one, and not together as one control. */
    public boolean isFieldset() {
        return true;
    }
}
