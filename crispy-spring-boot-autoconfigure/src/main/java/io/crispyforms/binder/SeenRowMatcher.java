package io.crispyforms.binder;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.SeenRows;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.RowFingerprint;
import io.crispyforms.schema.ValueField;
import io.crispyforms.state.FieldStates;
import io.crispyforms.text.InvalidTextException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the rows that a page has seen with those that are loaded now, which someone may have changed since. */
final class SeenRowMatcher {

    /** How many more rows than are loaded or posted a page may have shown, and lost since. */
    private static final int SLACK = 10_000;

    private final RowFingerprint fingerprint;
    private final List<@Nullable Object> loaded;
    private final List<String> fingerprints;
    private final Map<Long, Integer> sources = new HashMap<>();
    private final BitSet unseen = new BitSet();

    /** The loaded rows that the page has seen in another version. */
    private final BitSet revised = new BitSet();

    /** The rows that the page has seen and that are not there now. */
    private final Set<SeenRows.Row> missing = new HashSet<>();

    private final Map<Long, SeenRows.Row> missingByPage = new HashMap<>();
    private boolean inOrder = true;
    private @Nullable Map<List<String>, Deque<Integer>> unseenByValues;

    private SeenRowMatcher(ListField list, FieldSlot slot, List<@Nullable Object> loaded, SeenRows seen) {
        this.fingerprint = new RowFingerprint(list, seen.fields(), slot.region());
        this.loaded = loaded;
        this.fingerprints = loaded.stream().map(fingerprint::of).toList();
        Map<String, Deque<Integer>> waiting = new HashMap<>();
        for (int i = 0; i < loaded.size(); i++) {
            waiting.computeIfAbsent(RowFingerprint.identity(fingerprints.get(i)), key -> new ArrayDeque<>(1))
                    .add(i);
        }
        unseen.set(0, loaded.size());
        int place = 0;
        for (SeenRows.Row row : seen.rows()) {
            Deque<Integer> same = waiting.get(RowFingerprint.identity(row.fingerprint()));
            Integer source = same == null ? null : same.poll();
            inOrder &= source != null && source == place++;
            if (source == null) {
                missing.add(row);
                missingByPage.put(row.pageIndex(), row);
            } else {
                unseen.clear(source);
                revised.set(source, !row.fingerprint().equals(fingerprints.get(source)));
                sources.put(row.pageIndex(), source);
            }
        }
        // The empty row that a class or a controller starts with is nobody's work.
        ObjectSchema object = list.rowObject();
        unseen.stream()
                .boxed()
                .toList()
                .forEach(i -> unseen.set(
                        i,
                        loaded.get(i) != null
                                && !(object != null
                                        && object.isAsNew(
                                                Objects.requireNonNull(loaded.get(i)),
                                                slot.context().initialRow(object)))));
    }

    /** Null if the list is not a stored one, or the post does not say what it has seen. */
    static @Nullable SeenRowMatcher of(ListField list, FieldSlot slot, List<@Nullable Object> loaded) {
        String marker = slot.loaded() ? slot.posted().marker(Marker.SEEN) : null;
        SeenRowMatcher best = null;
        for (SeenRows seen : marker == null ? List.<SeenRows>of() : SeenRows.read(marker, loaded.size() + SLACK)) {
            SeenRowMatcher matcher = new SeenRowMatcher(list, slot, loaded, seen);
            if (matcher.readsProtectedValue(slot)) {
                return null;
            }
            best = best == null || matcher.distance() <= best.distance() ? matcher : best;
        }
        if (best != null && slot.context().isFromSession()) {
            best.takeForOwnChanges();
        }
        return best;
    }

    /** A list in the session differs from an older page only by the visitor's own posts, which that page replaces. */
    private void takeForOwnChanges() {
        boolean onlyEdited = missing.stream()
                .allMatch(row -> row.pageIndex() >= 0
                        && row.pageIndex() < loaded.size()
                        && unseen.get((int) row.pageIndex())
                        && !row.fingerprint().startsWith(RowFingerprint.BY_ID));
        if (onlyEdited) {
            missing.forEach(row -> sources.put(row.pageIndex(), (int) row.pageIndex()));
            missing.clear();
            missingByPage.clear();
            unseen.clear();
        }
    }

    /** By trying fingerprints, a request could otherwise guess a value that is kept from this visitor. */
    private boolean readsProtectedValue(FieldSlot list) {
        FieldStates states = list.context().states();
        for (int i = 0; states.hasPolicy() && i < loaded.size(); i++) {
            for (List<FieldSchema> chain : fingerprints.get(i).startsWith(RowFingerprint.BY_ID)
                    ? List.<List<FieldSchema>>of()
                    : fingerprint.fields().values()) {
                PropertyPath path = list.loadedPath().element(i);
                for (FieldSchema field : chain) {
                    path = path.child(field.name());
                    if (states.mayBeSecret(field, path)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private int distance() {
        return missing.size() + unseen.cardinality() + revised.cardinality() + (inOrder ? 0 : 1);
    }

    /** The loaded row that stands at an index of the page. */
    int source(long pageIndex) {
        return sources.getOrDefault(pageIndex, RowPlan.NONE);
    }

    boolean isUnseen(int source) {
        return unseen.get(source);
    }

    /** Whether a row that was not posted has a newer version than the page has seen. */
    boolean dropsRevisedRow(BitSet taken) {
        return revised.stream().anyMatch(i -> !taken.get(i));
    }

    /**
     * Whether the page's row is gone. One with no id may also be one that a handler has only put into the page. It counts
     * only where it would come back without values that the page has not shown.
     */
    boolean wasDeleted(long pageIndex, @Nullable ObjectSchema object) {
        SeenRows.Row row = missingByPage.get(pageIndex);
        return row != null
                && (row.fingerprint().startsWith(RowFingerprint.BY_ID)
                        || (object != null && !sources.isEmpty() && unseen.isEmpty() && object.holdsMoreThanItBinds()));
    }

    /** A row with no id has gone and another has come. Whether that is the same row, edited, only the visitor can tell. */
    boolean mayBeEdited(BitSet taken) {
        return missing.stream().anyMatch(row -> !row.fingerprint().startsWith(RowFingerprint.BY_ID))
                && unseen.stream().anyMatch(i -> !taken.get(i));
    }

    /** A loaded row that the page has not seen, and that holds just what a posted row does; else {@link RowPlan#NONE}. */
    int unseenTwin(long pageIndex, FieldSlot row, FieldSchema schema, BitSet taken) {
        if (unseen.isEmpty()) {
            return RowPlan.NONE;
        }
        List<List<FieldSchema>> chains = schema.inner() == null
                ? List.of(List.of())
                : fingerprint.fields().values().stream()
                        .filter(SeenRowMatcher::isTyped)
                        .toList();
        if (unseenByValues == null) {
            Map<List<String>, Deque<Integer>> byValues = new HashMap<>();
            unseen.stream()
                    .filter(i -> !taken.get(i))
                    .forEach(i -> byValues.computeIfAbsent(
                                    schema.inner() == null
                                            ? List.of(fingerprint.text(schema, loaded.get(i)))
                                            : fingerprint.texts(loaded.get(i), SeenRowMatcher::isTyped),
                                    key -> new ArrayDeque<>())
                            .add(i));
            unseenByValues = byValues;
        }
        List<String> texts =
                chains.stream().map(chain -> postedText(row, schema, chain)).toList();
        Deque<Integer> twins = texts.stream().allMatch(String::isEmpty) ? null : unseenByValues.get(texts);
        Integer twin = twins == null ? null : twins.poll();
        if (twin == null) {
            return RowPlan.NONE;
        }
        missing.remove(missingByPage.remove(pageIndex));
        return twin;
    }

    /** A store may have given a saved row values of its own. */
    private static boolean isTyped(List<FieldSchema> chain) {
        return chain.stream().noneMatch(field -> field.isReadOnly() || field.isKey() || field.isGeneratedId());
    }

    private String postedText(FieldSlot row, FieldSchema schema, List<FieldSchema> chain) {
        FieldSlot own = row;
        FieldSchema field = schema;
        for (FieldSchema step : chain) {
            own = own.child(step, null, false);
            field = step;
        }
        try {
            return field instanceof ValueField value
                    ? fingerprint.text(field, new ValueBinder(value).parse(own))
                    : own.posted().text();
        } catch (InvalidTextException unreadable) {
            return "\0";
        }
    }

    /** The loaded list, before any row is given its place in the page. */
    SeenRows asLoaded() {
        return new SeenRows(
                List.copyOf(fingerprint.fields().keySet()),
                fingerprints.stream()
                        .map(one -> new SeenRows.Row(one, SeenRows.REMOVED))
                        .toList());
    }
}
