package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.binding.Blanks;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.Marker;
import io.crispyforms.binding.Paths;
import io.crispyforms.binding.RowOrigin;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.Rules;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/**
 * One field or row, with its value.
 *
 * @param path Spring's property path, with row indexes
 * @param isBlank whether it is, or lies in, a row that does not exist yet
 */
@Internal
public record BoundField(
        FormObject owner,
        FieldSchema schema,
        String path,
        String id,
        @Nullable Object value,
        boolean isBlank,
        Rules rules) {

    BoundField(FormObject owner, FieldSchema schema, String path, String id, @Nullable Object value, boolean isBlank) {
        this(owner, schema, path, id, value, isBlank, owner.form.rules(schema));
    }

    /** The parameter's name. */
    public String name() {
        String prefix = owner.form.schema().prefix();
        return prefix.isEmpty() ? path : prefix + path;
    }

    /** The nested object, or the row's. */
    public FormObject object() {
        return new FormObject(owner.form, schema.object(), value, this, path, id);
    }

    public List<@Nullable Object> rowValues() {
        return owner.form.input.rowsOf(path, value);
    }

    public BoundField row(int index, @Nullable Object element) {
        return new BoundField(owner, schema.row(), Paths.row(path, index), id + "_" + index, element, isBlank);
    }

    /** A row to fill in, which shows the initial values of its class. */
    public BoundField blankRow(String index) {
        FieldSchema row = schema.row();
        Object initial = row.kind() == Kind.OBJECT ? row.object().shape().newDefault() : null;
        return new BoundField(owner, row, Paths.row(path, index), id + "_" + index, initial, true);
    }

    /**
     * The indexes of a list's rows that only wait to be filled in, like the {@code new Line()} that a controller starts
     * with. Zeros and unticked boxes can be data too, so a row that could be saved as it is counts only if all rows are
     * like it.
     */
    public BitSet placeholderRows() {
        List<@Nullable Object> values = rowValues();
        BitSet unfilled = new BitSet();
        BitSet unusable = new BitSet();
        Object initial = blankRow("0").value;
        for (int i = 0; i < values.size(); i++) {
            BoundField row = row(i, values.get(i));
            if (owner.form.errors().hasAnyWithin(row.path)) {
                continue;
            }
            boolean asNew = row.value != null
                    && row.schema.kind() == Kind.OBJECT
                    && Blanks.isAsNew(row.schema.object(), row.value, initial);
            unfilled.set(i, row.value == null || (asNew && row.hasEmptyField(field -> true)));
            unusable.set(i, row.value == null || (asNew && row.hasEmptyField(BoundField::isRequired)));
        }
        return unfilled.cardinality() == values.size() ? unfilled : unusable;
    }

    private boolean hasEmptyField(Predicate<BoundField> wanted) {
        FormObject object = object();
        return object.schema().fields().keySet().stream()
                .map(name -> Objects.requireNonNull(object.find(name)))
                .anyMatch(field -> ObjectUtils.isEmpty(field.value) && wanted.test(field));
    }

    /** Where this row came from, or null if not from this request. */
    public @Nullable RowOrigin origin() {
        FormInput input = owner.form.input;
        return schema.kind() == Kind.OBJECT ? input.originOf(value) : input.originAt(path);
    }

    public BoundField asBlank() {
        return new BoundField(owner, schema, path, id, value, true);
    }

    /** The marker that keeps this row or nested object in being when all its controls come back blank, if it needs one. */
    public @Nullable HiddenInput keepMarker() {
        if (isBlank || isReadOnly() || owner.form.isInUrl()) {
            return null;
        }
        String marker = schema.isRow() ? rowMarker() : objectMarker();
        return marker == null ? null : new HiddenInput(Marker.KEEP.of(name()), marker);
    }

    /** An object that exists only for a text that was refused must go again when that text is deleted. */
    private @Nullable String objectMarker() {
        boolean needed = value != null
                && !Blanks.showsText(schema.object(), value)
                && !owner.form.errors().hasAnyWithin(path);
        return needed ? Marker.ON : null;
    }

    private @Nullable String rowMarker() {
        if (schema.kind() == Kind.VALUE && schema.widget() != Widget.CHECKBOX && schema.widget() != Widget.PASSWORD) {
            return null;
        }
        FieldSchema key = schema.kind() == Kind.OBJECT ? schema.object().key() : null;
        Object keyValue = key == null ? null : Objects.requireNonNull(object().find(key.name())).value;
        if (key != null
                && keyValue != null
                && !ObjectUtils.isEmpty(keyValue)
                && !keyValue.equals(key.property().zero())) {
            // A key that is shown may be disabled, and then its control posts nothing.
            return key.widget() == Widget.HIDDEN
                    ? null
                    : RowOrigin.KEY + Objects.requireNonNull(key.codec()).exact(keyValue, owner.form.regional);
        }
        RowOrigin origin = origin();
        Long index = Paths.index(path);
        if (origin != null && index != null) {
            return origin.marker(index);
        }
        return owner.form.input.hasRows(Paths.parent(path)) ? Marker.MOVED : Marker.ON;
    }

    /** Whether the class forbids binding it. */
    public boolean isReadOnly() {
        BoundField holder = owner.holder();
        return schema.isReadOnly() || (holder != null && holder.isReadOnly());
    }

    /** Whether the server demands a value, once the object that holds this field exists. */
    public boolean isRequired() {
        if (isReadOnly() || schema.isKey()) {
            return false;
        } else if (schema.widget() == Widget.CHECKBOX) {
            return rules().mustBeTrue();
        }
        return rules().isRequired() || (schema.type().isPrimitive() && schema.type() != char.class && !schema.isRow());
    }

    /** Whether the server takes a blank here after all: in a blank row, or in an optional object that is left blank. */
    boolean mayStayBlank() {
        BoundField holder = owner.holder();
        if (isBlank || schema.isRow() || holder == null) {
            return isBlank || schema.isRow();
        } else if (holder.schema.isRow()) {
            return false;
        }
        boolean optional = !holder.rules().isRequired()
                && (holder.value == null
                        || holder.schema
                                        .property()
                                        .read(holder.owner.schema().shape().newDefault())
                                == null);
        return optional || holder.mayStayBlank();
    }
}
