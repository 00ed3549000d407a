package io.crispyforms.schema;

import io.crispyforms.form.Widget;

/** One upload, or a collection of them. */
public final class FileField extends FieldSchema {

    FileField(Declaration declaration, Class<?> valueType) {
        super(declaration, Widget.FILE, valueType, false);
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.file(this);
    }
}
