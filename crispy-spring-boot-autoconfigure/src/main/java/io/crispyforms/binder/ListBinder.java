package io.crispyforms.binder;

import io.crispyforms.bean.Elements;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.SingleField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Binds the rows of a list. Posted indexes only give the order: gaps close up, and errors get the new index. */
record ListBinder(ListField list) implements FieldBinder {

    @Override
    public Object bind(FieldSlot slot, @Nullable Object current) {
        FieldSchema row = list.element();
        PostedNode posted = slot.posted();
        if (!(row instanceof SingleField) && !posted.speaksOfRows()) {
            return Unchanged.VALUE; // The request only happens to use the list's name.
        }
        Map<Long, PostedNode> rows = posted.rows();
        if (rows.isEmpty() && row instanceof SingleField) {
            // A link or a hand-written control repeats the name: tags=a&tags=b.
            posted.texts().forEach(text -> rows.put((long) rows.size(), PostedNode.of(text)));
        }
        RowBinder binder = new RowBinder(list, slot, Elements.of(current));
        List<@Nullable Object> elements = new ArrayList<>(rows.size());
        rows.forEach((index, one) -> {
            FieldSlot rowSlot = slot.inside(row, slot.path().element(elements.size()), one, slot.owner());
            if (!isUnfilledRow(rowSlot)) {
                elements.add(binder.bind(rowSlot, index));
            }
        });
        boolean usable = binder.isUsable() && fitInSet(slot, elements, current);
        slot.input().addRows(slot.path(), elements);
        return new Rows(elements, usable);
    }

    /** A list in a blank row may start with rows of its own. */
    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        List<@Nullable Object> initialRows = Elements.of(initial);
        return slot.posted().texts().stream().allMatch(String::isBlank)
                && slot.posted().rows().entrySet().stream().allMatch(entry -> {
                    FieldSlot row = slot.inside(list.element(), slot.path().element(0), entry.getValue(), slot.owner());
                    boolean initialRow =
                            entry.getKey() < initialRows.size() && !row.posted().has(Marker.KEEP);
                    return initialRow
                            ? FieldBinder.of(list.element())
                                    .isUnfilled(
                                            row, initialRows.get(entry.getKey().intValue()))
                            : isUnfilledRow(row);
                });
    }

    private boolean isUnfilledRow(FieldSlot row) {
        ObjectSchema object = list.rowObject();
        return !row.posted().has(Marker.KEEP)
                && FieldBinder.of(list.element())
                        .isUnfilled(row, object == null ? null : row.context().initialRow(object));
    }

    /** A set would drop one of two rows that it takes for equal, as it does new entities that are compared by id. */
    private boolean fitInSet(FieldSlot slot, List<@Nullable Object> elements, @Nullable Object current) {
        if (list.rowObject() == null || !Set.class.isAssignableFrom(list.type())) {
            return true;
        }
        Set<Object> set = current instanceof SortedSet<?> sorted && sorted.comparator() != null
                ? new TreeSet<>(comparator(sorted))
                : SortedSet.class.isAssignableFrom(list.type()) ? new TreeSet<>() : new HashSet<>();
        try {
            elements.stream().filter(Objects::nonNull).forEach(set::add);
        } catch (RuntimeException incomparable) {
            // The application's compareTo or hashCode cannot take what was entered.
            slot.context().errors().rejectForm("crispy.invalid.form");
            return false;
        }
        // Equal records hold the same values, so nothing is lost with one of them.
        if (set.size() < elements.size()
                && (set instanceof SortedSet || !list.element().type().isRecord())) {
            slot.context().errors().rejectForm("crispy.repeatedKey");
            return false;
        }
        return true;
    }

    @SuppressWarnings("unchecked") // It is given only rows of the set's own type.
    private static Comparator<Object> comparator(SortedSet<?> set) {
        return (Comparator<Object>) Objects.requireNonNull(set.comparator());
    }
}
