package io.crispyforms.binder;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.schema.ChoiceField;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldVisitor;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.MultiChoiceField;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.PasswordField;
import io.crispyforms.schema.RangeField;
import io.crispyforms.schema.UnsupportedField;
import io.crispyforms.schema.ValueField;
import io.crispyforms.text.InvalidTextException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out one field's new value from what was posted for it. There is an implementation for each kind of field. */
interface FieldBinder {

    /** The outcome for a field that is to stay as it is. */
    enum Unchanged {
        VALUE
    }

    FieldVisitor<FieldBinder> KINDS = new FieldVisitor<>() {
        @Override
        public FieldBinder value(ValueField field) {
            return new ValueBinder(field);
        }

        @Override
        public FieldBinder password(PasswordField field) {
            return new PasswordBinder(field);
        }

        @Override
        public FieldBinder choice(ChoiceField field) {
            return new ChoiceBinder(field);
        }

        @Override
        public FieldBinder multiChoice(MultiChoiceField field) {
            return new MultiChoiceBinder(field);
        }

        @Override
        public FieldBinder file(FileField field) {
            return FileField.holdsFormFiles(field) ? new FormFileBinder(field) : new FileBinder(field);
        }

        @Override
        public FieldBinder object(ObjectField field) {
            return new NestedObjectBinder(field);
        }

        @Override
        public FieldBinder range(RangeField field) {
            return new NestedObjectBinder(field);
        }

        @Override
        public FieldBinder list(ListField field) {
            return new ListBinder(field);
        }

        @Override
        public FieldBinder map(MapField field) {
            return new MapBinder(field);
        }

        @Override
        public FieldBinder unsupported(UnsupportedField field) {
            throw field.mistake();
        }
    };

    static FieldBinder of(FieldSchema field) {
        return field.accept(KINDS);
    }

    /** As {@link #bind}, but text that the field cannot take becomes an error and changes nothing. */
    static @Nullable Object outcome(FieldSchema field, FieldSlot slot, @Nullable Object current) {
        try {
            Object outcome = of(field).bind(slot, current);
            if (slot.searches(field)) {
                slot.errors()
                        .rejectSearch(
                                slot.path(),
                                Objects.requireNonNull(slot.posted().marker(Marker.SEARCH)));
            }
            return outcome;
        } catch (InvalidTextException refusal) {
            PostedNode posted = slot.posted();
            slot.context()
                    .errors()
                    .rejectText(
                            slot.path(),
                            field.isPlural() || posted.hasTypedOption() ? posted.texts() : List.of(posted.text()),
                            refusal);
            return Unchanged.VALUE;
        }
    }

    /** The new value, {@link Collected} or {@link Unchanged}. */
    @Nullable
    Object bind(FieldSlot slot, @Nullable Object current) throws InvalidTextException;

    /** Whether the post was made from an older version of anything in this loaded value. It changes nothing. */
    default boolean isStale(FieldSlot slot, Object loaded) {
        return false;
    }

    /** Whether every control is blank, or still holds the initial value that it was shown with. */
    boolean isUnfilled(FieldSlot slot, @Nullable Object initial);
}
