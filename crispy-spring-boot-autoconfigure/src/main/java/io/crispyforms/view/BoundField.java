package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.binding.Blanks;
import io.crispyforms.binding.Marker;
import io.crispyforms.binding.Paths;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.Rules;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        boolean isBlank) {

    /** The parameter's name. */
    public String name() {
        String prefix = owner.form.schema().prefix();
        return prefix.isEmpty() ? path : prefix + path;
    }

    public Rules rules() {
        return owner.form.rules(schema);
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

    /** Whether binding would drop this existing row if it came back as it is, so that it counts as a blank one. */
    public boolean isAsNew() {
        if (owner.form.errors().hasAnyWithin(path)) {
            return false;
        }
        return value == null
                || (schema.kind() == Kind.OBJECT
                        && Blanks.isAsNew(
                                schema.object(), value, schema.object().shape().newDefault()));
    }

    public BoundField asBlank() {
        return new BoundField(owner, schema, path, id, value, true);
    }

    /** The marker that keeps this row or nested object in being when all its controls come back blank, if it needs one. */
    public @Nullable HiddenInput keepMarker() {
        if (isBlank || isReadOnly() || owner.form.isInUrl()) {
            return null;
        }
        boolean needed;
        if (!schema.isRow()) {
            needed = value != null && !Blanks.showsText(schema.object(), value);
        } else if (schema.kind() == Kind.OBJECT) {
            FieldSchema key = schema.object().key();
            Object keyValue = key == null ? null : key.property().read(value);
            needed = key == null
                    || keyValue == null
                    || keyValue.equals(key.property().zero());
        } else {
            needed = schema.widget() == Widget.CHECKBOX
                    || schema.widget() == Widget.PASSWORD
                    || schema.kind() == Kind.RANGE;
        }
        return needed
                ? new HiddenInput(Marker.KEEP.of(name()), owner.form.input.isMoved(path) ? Marker.MOVED : Marker.ON)
                : null;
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
