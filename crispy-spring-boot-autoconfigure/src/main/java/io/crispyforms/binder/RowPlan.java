package io.crispyforms.binder;

import io.crispyforms.bean.Elements;
import io.crispyforms.binding.RowOrigin;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.binding.wire.SeenRows;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.SingleField;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a post makes of one list: which rows there will be, in which order, and the loaded row behind each. Making the plan
 * changes nothing.
 */
final class RowPlan {

    static final int NONE = RowOrigin.NONE;

    /**
     * One row of the outcome.
     *
     * @param pageIndex the index that it was posted under; {@link #NONE} for a loaded row that stays though it was not posted
     * @param source its index in the loaded list, or {@link #NONE}
     * @param policyIndex the index that allowed and disallowed fields see: the loaded one, or one past the loaded rows
     */
    record Row(long pageIndex, PostedNode posted, int source, int policyIndex) {

        boolean isNew() {
            return source == NONE;
        }

        Row from(int loadedIndex) {
            return new Row(pageIndex, posted, loadedIndex, loadedIndex);
        }
    }

    private final ListField list;
    private final FieldSlot slot;
    private final List<@Nullable Object> loaded;
    private final @Nullable SeenRowMatcher seen;
    private final KeyRowMatcher keys;
    private final PlaceRowMatcher places;
    private final boolean resizable;
    private final BitSet taken = new BitSet();
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Long> blankRows = new ArrayList<>(1);
    private boolean additionRefused;
    private boolean suppressed;

    private RowPlan(ListField list, FieldSlot slot, List<@Nullable Object> loaded) {
        this.list = list;
        this.slot = slot;
        this.loaded = loaded;
        this.seen = SeenRowMatcher.of(list, slot, loaded);
        this.keys = new KeyRowMatcher(list, slot, loaded, problems);
        this.places = new PlaceRowMatcher(list, loaded);
        this.resizable = !slot.loaded() || slot.context().states().isResizable(slot.loadedPath());
    }

    static RowPlan of(ListField list, FieldSlot slot, @Nullable Object current) {
        RowPlan plan = new RowPlan(list, slot, Elements.of(current));
        plan.matchPostedRows();
        plan.matchUnseenRows();
        plan.admitNewRows();
        plan.keepLoadedRows();
        return plan;
    }

    List<Row> rows() {
        return rows;
    }

    /** The page's indexes of the rows that were posted, and left blank. */
    List<Long> blankRows() {
        return blankRows;
    }

    List<@Nullable Object> loaded() {
        return loaded;
    }

    /** False if the rows cannot be matched for sure, so that the visitor has to look at them again. */
    boolean isUsable() {
        return problems.isEmpty();
    }

    boolean dropsRevisedRow() {
        return seen != null && seen.dropsRevisedRow(taken);
    }

    void report() {
        problems.forEach(slot.errors()::rejectForm);
        if (additionRefused) {
            slot.errors().rejectForm("crispy.rowsFixed");
        }
        if (suppressed) {
            slot.context().result().recordSuppressedField(slot.path().text());
        }
    }

    FieldSlot slot(Row row, int index) {
        return slot.element(list.element(), index, row.policyIndex(), row.posted(), !row.isNew());
    }

    /** The list as it was loaded, for the page that answers; null if the post did not say what it had seen. */
    @Nullable
    SeenRows asLoaded() {
        return seen == null ? null : seen.asLoaded();
    }

    /** What the answering page says of a moved row, where it cannot say what it has seen. */
    String digest(Row row, @Nullable Object element, FieldSlot own) {
        return seen != null || row.isNew() ? "" : places.digest(element, own);
    }

    private void matchPostedRows() {
        Map<Long, PostedNode> posted = slot.posted().rows();
        if (posted.isEmpty() && list.element() instanceof SingleField) {
            // A link or a hand-written control repeats the name: tags=a&tags=b.
            slot.posted().texts().forEach(text -> posted.put((long) posted.size(), PostedNode.of(text)));
        }
        ListBinder binder = new ListBinder(list);
        posted.forEach((index, node) -> {
            FieldSlot own = slot.element(list.element(), rows.size(), rows.size(), node, false);
            int claimed = seen != null ? seen.source(index) : places.source(own, index, !resizable);
            if (!binder.isUnfilledRow(own) || isGap(claimed)) {
                int source = keys.source(node, claimed, seen != null || !resizable);
                source = source == NONE || taken.get(source) ? NONE : source;
                // A loaded row that is over the limit stays as it is.
                if (!node.isOverLimit() || source != NONE) {
                    rows.add(new Row(index, node.isOverLimit() ? PostedNode.NOTHING : node, source, source));
                }
                take(source);
            } else {
                blankRows.add(index);
            }
        });
    }

    private void take(int source) {
        if (source != NONE) {
            taken.set(source);
        }
    }

    /** A blank among stored values is data, like an empty line in a text. Blanks at the end only wait to be filled in. */
    private boolean isGap(int source) {
        return source != NONE
                && slot.loaded()
                && list.element() instanceof SingleField
                && isBlank(loaded.get(source))
                && !loaded.subList(source, loaded.size()).stream().allMatch(RowPlan::isBlank);
    }

    private static boolean isBlank(@Nullable Object value) {
        return value == null || value.toString().isBlank();
    }

    /** A row that the page has not seen may be the visitor's own, saved by a double click or before going back. */
    private void matchUnseenRows() {
        if (seen == null) {
            return;
        }
        rows.replaceAll(row -> {
            int source = row.isNew() ? seen.unseenTwin(row.pageIndex(), slot(row, 0), list.element(), taken) : NONE;
            take(source);
            return source == NONE ? row : row.from(source);
        });
        if (rows.stream().anyMatch(row -> row.isNew() && seen.wasDeleted(row.pageIndex(), list.rowObject()))) {
            problems.add("crispy.unknownKey");
        } else if (seen.mayBeEdited(taken)) {
            problems.add("crispy.rowsChanged");
        }
    }

    private void admitNewRows() {
        List<Row> posted = List.copyOf(rows);
        rows.clear();
        int next = loaded.size();
        for (Row row : posted) {
            Row placed = row.isNew() ? new Row(row.pageIndex(), row.posted(), NONE, next++) : row;
            boolean locked = row.isNew() && isLocked(placed.policyIndex());
            if (row.isNew() && (locked || !resizable)) {
                suppressed = true;
                additionRefused |= !locked;
            } else {
                rows.add(placed);
            }
        }
    }

    private boolean isLocked(int index) {
        return slot.context()
                .states()
                .isSuppressed(list.element(), slot.loadedPath().element(index));
    }

    /** A loaded row that was not posted goes only if the page showed it and may remove it. The others follow their predecessor. */
    private void keepLoadedRows() {
        Map<Integer, List<Row>> following = new HashMap<>();
        int predecessor = NONE;
        for (int i = 0; i < loaded.size(); i++) {
            if (taken.get(i)) {
                predecessor = i;
            } else if (!resizable || isLocked(i) || (seen != null && seen.isUnseen(i))) {
                suppressed |= seen == null || !seen.isUnseen(i);
                following
                        .computeIfAbsent(predecessor, key -> new ArrayList<>())
                        .add(new Row(NONE, PostedNode.NOTHING, i, i));
            }
        }
        List<Row> posted = List.copyOf(rows);
        rows.clear();
        rows.addAll(following.getOrDefault(NONE, List.of()));
        for (Row row : posted) {
            rows.add(row);
            rows.addAll(row.isNew() ? List.of() : following.getOrDefault(row.source(), List.of()));
        }
        if (!resizable) {
            rows.sort(Comparator.comparingInt(Row::source));
        }
    }
}
