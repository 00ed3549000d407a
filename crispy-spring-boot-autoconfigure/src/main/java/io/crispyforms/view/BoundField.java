package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.RowOrigin;
import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.state.FieldState;
import io.crispyforms.state.FieldStates;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/**
 * One field or row, with its value.
 *
 * @param path with row indexes
 * @param postedPath the path that its name is made of. It differs only where rows keep the indexes that they were posted under.
 * @param loadedPath the path that rules and patterns know it by, with the index that each row was loaded at
 * @param isBlank whether it is, or lies in, a row that does not exist yet
 */
@Internal
public record BoundField(
        FormObject owner,
        FieldSchema schema,
        PropertyPath path,
        PropertyPath postedPath,
        PropertyPath loadedPath,
        String id,
        @Nullable Object value,
        boolean isBlank,
        FieldState state,
        FieldConstraints constraints) {

    public BoundForm form() {
        return owner.form();
    }

    /** The field as a form shows it that is not validated, as when its class also serves a search. */
    public BoundField unconstrained() {
        boolean required = !state.readOnly()
                && (FieldStates.unconstrained().demandsValue(schema)
                        || form().states().rules().requires(schema, loadedPath));
        return new BoundField(
                owner,
                schema,
                path,
                postedPath,
                loadedPath,
                id,
                value,
                isBlank,
                new FieldState(state.hidden(), state.readOnly(), required, state.absent()),
                FieldConstraints.NONE);
    }

    /** The parameter's name. */
    public String name() {
        return form().schema().names().nameOf(postedPath);
    }

    /** The nested object, or the row's. */
    public FormObject object() {
        ObjectSchema inner = Objects.requireNonNull(schema.inner());
        // An object that cannot be null will be made, so its fields show what it will start with.
        return new FormObject(
                form(),
                inner,
                value == null && schema.needsValue() ? inner.shape().initialValues() : value,
                this,
                id);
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
        return element(index, index, String.valueOf(index), element, isBlank);
    }

    /** A row to fill in, which shows the initial values of its class. */
    public BoundField blankRow(String index) {
        return element(index, index, index, initialRow(), true);
    }

    private @Nullable Object initialRow() {
        ObjectSchema row = ObjectSchema.asFieldset(schema.element());
        return row == null ? null : row.shape().initialValues();
    }

    /** Each row that the request held, also those that were left blank, with the names that it has in the visitor's page. */
    public List<BoundField> postedRows() {
        List<@Nullable Object> values = rowValues();
        List<BoundField> rows = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            RowOrigin origin = row(i, values.get(i)).origin();
            long index = origin == null ? i : origin.posted();
            if (index >= 0) {
                rows.add(element(i, index, String.valueOf(index), values.get(i), isBlank));
            }
        }
        form().input()
                .blankRows(path)
                .map(this::postedRow)
                .filter(Objects::nonNull)
                .forEach(rows::add);
        return rows;
    }

    /** The row that was posted under an index, with that index in its names. Null if there was none. */
    @Nullable
    BoundField postedRow(long index) {
        List<@Nullable Object> rows = rowValues();
        for (int i = 0; i < rows.size(); i++) {
            RowOrigin origin = row(i, rows.get(i)).origin();
            if (origin != null && origin.posted() == index) {
                return element(i, index, String.valueOf(index), rows.get(i), isBlank);
            }
        }
        return form().input().isBlankRow(path.element(index))
                ? element(index + rows.size(), index, String.valueOf(index), initialRow(), true)
                : null;
    }

    /** The entries of a map, by key. */
    public Map<Object, BoundField> entries() {
        Map<Object, BoundField> entries = new LinkedHashMap<>();
        ((MapField) schema)
                .keys(value)
                .forEach((text, key) -> entries.put(
                        key,
                        element(text, text, asId(text), value == null ? null : ((Map<?, ?>) value).get(key), isBlank)));
        return entries;
    }

    /** An id takes no spaces, and two keys must not give the same one. */
    private static String asId(String key) {
        StringBuilder id = new StringBuilder();
        key.codePoints()
                .forEach(c -> id.append(
                        Character.isLetterOrDigit(c) || c == '_'
                                ? Character.toString(c)
                                : "-" + Integer.toHexString(c) + "-"));
        return id.toString();
    }

    @SuppressWarnings("ReferenceEquality") // The two paths are nearly always one.
    private BoundField element(
            Object index, Object postedIndex, String idPart, @Nullable Object element, boolean blank) {
        FieldSchema row = Objects.requireNonNull(schema.element());
        PropertyPath own = path.element(index);
        PropertyPath posted = postedPath == path && index.equals(postedIndex) ? own : postedPath.element(postedIndex);
        PropertyPath loaded = !form().states().hasPolicy()
                ? own
                : loadedPath.element(
                        blank && row.isRow()
                                ? Integer.MAX_VALUE
                                : RowOrigin.loadedIndex(origin(row, own, element), index));
        return new BoundField(
                owner,
                row,
                own,
                posted,
                loaded,
                id + "_" + idPart,
                element,
                blank,
                form().states().of(row, loaded, state, false),
                form().states().constraints(row));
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
        Object initial = initialRow();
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
        return origin(schema, path, value);
    }

    private @Nullable RowOrigin origin(FieldSchema row, PropertyPath at, @Nullable Object element) {
        FormInput input = form().input();
        return ObjectSchema.asFieldset(row) != null ? input.originOf(element) : input.originAt(at);
    }

    public BoundField asBlank() {
        return new BoundField(owner, schema, path, postedPath, loadedPath, id, value, true, state, constraints);
    }

    /** Whether the server takes a blank here after all: in a blank row, or in an optional object that is left blank. */
    public boolean mayStayBlank() {
        BoundField holder = owner.holder();
        if (isBlank || schema.isRow() || schema.isOptionalEntry()) {
            return true;
        } else if (holder == null || !holder.schema.isProperty()) {
            return holder != null && holder.schema.isOptionalEntry() && holder.value == null;
        }
        boolean optional = !holder.state.required()
                && (holder.value == null
                        || holder.schema.property().read(holder.owner.shape().initialValues()) == null);
        return optional || holder.mayStayBlank();
    }
}
