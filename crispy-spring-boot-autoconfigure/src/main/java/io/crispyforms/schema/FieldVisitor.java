package io.crispyforms.schema;

/** One stage's answer for each kind of field. A new kind adds a method here, and the compiler then finds each stage. */
public interface FieldVisitor<R> {

    R value(ValueField field);

    R password(PasswordField field);

    R choice(ChoiceField field);

    R multiChoice(MultiChoiceField field);

    R file(FileField field);

    R object(ObjectField field);

    R range(RangeField field);

    R list(ListField field);

    R map(MapField field);

    R unsupported(UnsupportedField field);
}
