package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.RowOrigin;
import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.state.FieldState;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/**
 * One field or row, with its value.
 *
 * @param path with row indexes
 * @param isBlank whether it is, or lies in, a row that does not exist yet
 */
@Internal
public record BoundField(
        FormObject owner,
        FieldSchema schema,
        PropertyPath path,
        String id,
        @Nullable Object value,
        boolean isBlank,
        FieldState state) {

    public BoundForm form() {
        return owner.form();
    }

    public FieldConstraints constraints() {
        return form().states().constraints(schema);
    }

    /** The parameter's name. */
    public String name() {
        String prefix = form().schema().prefix();
        return prefix.isEmpty() ? path.text() : prefix + path;
    }

    /** The nested object, or the row's. */
    public FormObject object() {
        return new FormObject(form(), Objects.requireNonNull(schema.inner()), value, this, path, id);
    }

    /** The value to show. In a blank row a key, and a primitive that was never set, are blank. */
    public @Nullable Object shownValue() {
        boolean unset = isBlank
                && value != null
                && (schema.isKey()
                        || (schema.type().isPrimitive()
                                && value.equals(schema.property().zero())));
        return unset ? null : value;
    }

    public List<@Nullable Object> rowValues() {
        return form().input().rowsOf(path, value);
    }

    public BoundField row(int index, @Nullable Object element) {
        return element(String.valueOf(index), element, isBlank);
    }

    /** A row to fill in, which shows the initial values of its class. */
    public BoundField blankRow(String index) {
        ObjectSchema row = ObjectSchema.asFieldset(schema.element());
        return element(index, row == null ? null : row.shape().newDefault(), true);
    }

    private BoundField element(String index, @Nullable Object element, boolean blank) {
        FieldSchema row = Objects.requireNonNull(schema.element());
        PropertyPath own = path.element(index);
        return new BoundField(
                owner,
                row,
                own,
                id + "_" + index,
                element,
                blank,
                form().states().of(row, own, state));
    }

    /**
     * The indexes of a list's rows that only wait to be filled in, like the {@code new Line()} that a controller starts
     * with. Zeros and unticked boxes can be data too, so a row that could be saved as it is counts only if all rows are
     * like it.
     */
    public BitSet placeholderRows() {
        List<@Nullable Object> values = rowValues();
        ObjectSchema object = ObjectSchema.asFieldset(schema.element());
        BitSet unfilled = new BitSet();
        BitSet unusable = new BitSet();
        Object initial = blankRow("0").value;
        for (int i = 0; i < values.size(); i++) {
            BoundField row = row(i, values.get(i));
            if (form().errors().hasAnyWithin(row.path)) {
                continue;
            }
            boolean asNew = row.value != null && object != null && object.isAsNew(row.value, initial);
            unfilled.set(i, row.value == null || (asNew && row.hasEmptyField(field -> true)));
            unusable.set(i, row.value == null || (asNew && row.hasEmptyField(field -> field.state.required())));
        }
        return unfilled.cardinality() == values.size() ? unfilled : unusable;
    }

    private boolean hasEmptyField(Predicate<BoundField> wanted) {
        FormObject object = object();
        return object.schema().fields().values().stream()
                .map(object::field)
                .anyMatch(field -> ObjectUtils.isEmpty(field.value) && wanted.test(field));
    }

    /** Where this row came from, or null if not from this request. */
    public @Nullable RowOrigin origin() {
        FormInput input = form().input();
        return ObjectSchema.asFieldset(schema) != null ? input.originOf(value) : input.originAt(path);
    }

    public BoundField asBlank() {
        return new BoundField(owner, schema, path, id, value, true, state);
    }

    /** Whether the server takes a blank here after all: in a blank row, or in an optional object that is left blank. */
    public boolean mayStayBlank() {
        BoundField holder = owner.holder();
        if (isBlank || schema.isRow() || holder == null) {
            return isBlank || schema.isRow();
        } else if (holder.schema.isRow()) {
            return false;
        }
        boolean optional = !holder.state.required()
                && (holder.value == null
                        || holder.schema.property().read(holder.owner.shape().newDefault()) == null);
        return optional || holder.mayStayBlank();
    }
}
