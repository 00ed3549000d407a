package io.crispyforms.schema;

import io.crispyforms.CrispyException;
import io.crispyforms.form.Widget;

/** A property that no control can hold, in a class without {@code @CrispyForm}. It is a mistake only once it is rendered. */
public final class UnsupportedField extends FieldSchema {

    private final String reason;

    UnsupportedField(Declaration declaration, String reason) {
        super(declaration, Widget.AUTO, declaration.type(), false);
        this.reason = reason;
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.unsupported(this);
    }

    public CrispyException mistake() {
        return new CrispyException(reason);
    }
}
