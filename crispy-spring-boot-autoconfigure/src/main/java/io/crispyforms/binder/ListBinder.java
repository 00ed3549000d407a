package io.crispyforms.binder;

import io.crispyforms.bean.Elements;
import io.crispyforms.binding.RowOrigin;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.SingleField;
import io.crispyforms.schema.Unbuilt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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
        if (!(row instanceof SingleField) && !slot.posted().speaksOfRows()) {
            return Unchanged.VALUE; // The request only happens to use the list's name.
        }
        RowPlan plan = RowPlan.of(list, slot, current);
        plan.report();
        List<@Nullable Object> loaded = plan.loaded();
        List<@Nullable Object> elements = new ArrayList<>(plan.rows().size());
        boolean usable = plan.isUsable();
        boolean changed = plan.rows().size() != loaded.size();
        for (RowPlan.Row planned : plan.rows()) {
            Object before = planned.isNew() ? null : loaded.get(planned.source());
            FieldSlot own = plan.slot(planned, elements.size());
            String digestBefore = plan.digest(planned, before, own);
            Object outcome = bindRow(plan.isUsable() ? own : own.asDry(), before);
            Object element = outcome == Unchanged.VALUE ? before : outcome;
            usable &= !(outcome instanceof Unbuilt);
            changed |= outcome != Unchanged.VALUE || planned.source() != elements.size();
            FieldSchema key = list.rowObject() == null ? null : list.rowObject().key();
            Object unsavedKey = key != null && before == null && slot.context().isPreloaded()
                    ? key.property().read(element)
                    : null;
            RowOrigin origin = new RowOrigin(
                    planned.pageIndex(),
                    planned.source(),
                    digestBefore,
                    digestBefore.isEmpty() ? "" : plan.digest(planned, element, own),
                    unsavedKey,
                    planned.policyIndex());
            slot.input().addOrigin(own.path(), list.rowObject() != null ? element : null, origin);
            elements.add(element);
        }
        slot.input().addRows(slot.path(), elements, plan.asLoaded());
        plan.blankRows().forEach(index -> slot.input().addBlankRow(slot.path().element(index)));
        if (!changed && usable && mayStay(list, slot, current)) {
            return Unchanged.VALUE;
        }
        return new Collected.Rows(elements, usable && fitInSet(slot, elements, current));
    }

    /** A missing collection becomes an empty one, unless it was stored so and may be empty. */
    static boolean mayStay(FieldSchema field, FieldSlot slot, @Nullable Object current) {
        return current != null
                || (slot.loaded()
                        && !slot.state().required()
                        && !field.property().isNonNull());
    }

    private @Nullable Object bindRow(FieldSlot row, @Nullable Object before) {
        ObjectSchema object = list.rowObject();
        if (row.posted().isNothing() || !row.admits(list.element())) {
            return Unchanged.VALUE;
        }
        return object != null
                ? new ObjectBinder(object, row, before).bind()
                : FieldBinder.outcome(list.element(), row, before);
    }

    @Override
    public boolean isStale(FieldSlot slot, Object loaded) {
        RowPlan plan = RowPlan.of(list, slot, loaded);
        return plan.dropsRevisedRow()
                || plan.rows().stream().anyMatch(row -> {
                    Object before = row.isNew() ? null : plan.loaded().get(row.source());
                    return before != null && FieldBinder.of(list.element()).isStale(plan.slot(row, 0), before);
                });
    }

    /** A list in a blank row may start with rows of its own. */
    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        List<@Nullable Object> initialRows = Elements.of(initial);
        return slot.posted().texts().stream().allMatch(String::isBlank)
                && slot.posted().rows().entrySet().stream().allMatch(entry -> {
                    FieldSlot row = slot.element(list.element(), 0, 0, entry.getValue(), false);
                    boolean initialRow =
                            entry.getKey() < initialRows.size() && !row.posted().has(Marker.KEEP);
                    return initialRow
                            ? FieldBinder.of(list.element())
                                    .isUnfilled(
                                            row, initialRows.get(entry.getKey().intValue()))
                            : isUnfilledRow(row);
                });
    }

    boolean isUnfilledRow(FieldSlot row) {
        if (row.posted().has(Marker.INITIAL)) {
            return !row.posted().hasContent(); // It is one of the rows that a new, enclosing row starts with.
        }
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
