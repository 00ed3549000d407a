package io.crispyforms.binder;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.binding.wire.SeenRows;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.RowFingerprint;
import io.crispyforms.schema.Unbuilt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Binds the entries of a map. A request can change a value, but never adds a key. */
record MapBinder(MapField field) implements FieldBinder {

    @Override
    public Object bind(FieldSlot slot, @Nullable Object current) {
        Map<?, ?> loaded = current == null ? Map.of() : (Map<?, ?>) current;
        Map<String, Object> keys = field.keys(current);
        Map<Object, @Nullable Object> entries = field.copyOf(current);
        List<Object> changed = new ArrayList<>();
        FieldSchema entry = field.element();
        boolean usable = true;
        for (Map.Entry<String, Object> key : keys.entrySet()) {
            boolean exists = loaded.containsKey(key.getValue());
            FieldSlot own = slot(slot, key.getKey(), exists);
            if (own == null
                    || !own.admits(entry)
                    || (!exists && FieldBinder.of(entry).isUnfilled(own, null))) {
                continue;
            }
            Object former = loaded.get(key.getValue());
            Object outcome = FieldBinder.outcome(entry, own, former);
            if (outcome == null && entry.needsValue()) {
                slot.errors().rejectBlank(own.path());
            } else if (outcome != Unchanged.VALUE) {
                usable &= !(outcome instanceof Unbuilt) && !(outcome instanceof Collected rows && !rows.usable());
                Object value = outcome instanceof Collected rows
                        ? rows.usable() ? rows.create(entry, former) : rows.shown()
                        : outcome;
                Collected.Entries.put(entries, key.getValue(), value, !field.hasEnumKeys());
                changed.add(key.getValue());
            }
        }
        reportLostEntries(slot, keys.keySet());
        return changed.isEmpty() ? Unchanged.VALUE : new Collected.Entries(entries, changed, usable);
    }

    /** A key that the page showed is gone, or the map was not loaded for the post. Any other key is not the form's. */
    private static void reportLostEntries(FieldSlot slot, Set<String> known) {
        Map<String, PostedNode> posted = slot.posted().children();
        String marker = slot.posted().marker(Marker.SEEN);
        if (marker == null || known.containsAll(posted.keySet())) {
            return;
        }
        Set<String> shown = SeenRows.read(marker, known.size() + posted.size()).stream()
                .flatMap(state -> state.rows().stream())
                .map(SeenRows.Row::fingerprint)
                .collect(Collectors.toSet());
        posted.forEach((key, node) -> {
            if (!known.contains(key) && node.hasContent() && shown.contains(RowFingerprint.hash(List.of(key)))) {
                slot.errors().rejectForm("crispy.unknownEntry");
            }
        });
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        return field.keys(initial).entrySet().stream().allMatch(key -> {
            FieldSlot own = slot(slot, key.getKey(), false);
            return own == null
                    || FieldBinder.of(field.element())
                            .isUnfilled(own, initial == null ? null : ((Map<?, ?>) initial).get(key.getValue()));
        });
    }

    @Override
    public boolean isStale(FieldSlot slot, Object loaded) {
        return field.keys(loaded).entrySet().stream().anyMatch(key -> {
            FieldSlot own = slot(slot, key.getKey(), true);
            Object value = ((Map<?, ?>) loaded).get(key.getValue());
            return own != null
                    && value != null
                    && FieldBinder.of(field.element()).isStale(own, value);
        });
    }

    private @Nullable FieldSlot slot(FieldSlot map, String key, boolean exists) {
        PostedNode posted = map.posted().children().get(key);
        return posted == null ? null : map.element(field.element(), key, key, posted, exists);
    }
}
