package io.crispyforms.schema;

import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.form.Widget;

/** A collection of values among those on offer. */
public final class MultiChoiceField extends FieldSchema {

    private final ChoiceSource choices;

    MultiChoiceField(Declaration declaration, Widget widget, Class<?> valueType, ChoiceSource choices) {
        super(declaration, widget, valueType, false);
        this.choices = choices;
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.multiChoice(this);
    }

    @Override
    public ChoiceSource choices() {
        return choices;
    }
}
