package io.crispyforms.binding;

import static io.crispyforms.binding.Binding.KEEP;

import io.crispyforms.form.Widget;
import io.crispyforms.schema.Codec;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.Plurals;
import io.crispyforms.schema.Refusal;
import io.crispyforms.schema.Scope;
import io.crispyforms.schema.Unbuilt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds the rows of one list. Posted indexes only give the order: gaps close up, and errors get the new index. */
final class ListBinding {

    /**
     * The new elements of a collection.
     *
     * @param usable false if a row could not be built or matched, so that the collection must stay as it is
     */
    record Rows(List<@Nullable Object> elements, boolean usable) {}

    private final Binding binding;
    private final FieldSchema row;
    private final String path;
    private final Scope scope;
    private final Map<@Nullable String, @Nullable Object> loadedByKey = new HashMap<>();
    private final Set<String> postedKeys = new HashSet<>();
    private boolean usable = true;

    ListBinding(Binding binding, FieldSchema list, String path, Scope scope) {
        this.binding = binding;
        this.row = list.row();
        this.path = path;
        this.scope = scope;
    }

    Rows bind(Posted posted, @Nullable Object current) {
        List<@Nullable Object> loaded = Plurals.elements(current);
        FieldSchema key = row.kind() == Kind.OBJECT ? row.object().key() : null;
        if (key != null) {
            loaded.forEach(
                    element -> loadedByKey.put(keyText(key, key.property().read(element)), element));
        }
        Map<Long, Posted> rows = posted.rows();
        if (rows.isEmpty() && row.kind() == Kind.VALUE) {
            // A link or a hand-written control repeats the name: tags=a&tags=b.
            posted.texts().forEach(text -> rows.put((long) rows.size(), Posted.of(text)));
        }
        Blanks blanks = new Blanks(binding);
        List<@Nullable Object> elements = new ArrayList<>(rows.size());
        rows.forEach((index, one) -> {
            String rowPath = Paths.row(path, elements.size());
            if (blanks.isUntouchedRow(row, one, rowPath)) {
                return;
            }
            // Without a key, only the page can say that this is the row that was loaded at this index.
            boolean same = Marker.ON.equals(one.marker(Marker.KEEP)) && index < loaded.size();
            if (!same || index != elements.size()) {
                binding.result.input().markMoved(rowPath);
            }
            Object atIndex = same ? loaded.get(index.intValue()) : null;
            elements.add(bindRow(one, key == null ? atIndex : match(key, one, atIndex), rowPath));
        });
        binding.result.input().addRows(path, elements);
        return new Rows(elements, usable);
    }

    private @Nullable Object bindRow(Posted posted, @Nullable Object before, String rowPath) {
        Object element = row.kind() == Kind.OBJECT
                ? new ObjectBinding(binding, row.object(), posted, before, rowPath, scope, true).build()
                : new FieldBinding(binding, row, posted, rowPath, scope).bind(before);
        usable &= !(element instanceof Unbuilt);
        return element == KEEP ? before : element;
    }

    /** @param atIndex the row loaded at the same place, which counts only if it has no key yet either */
    private @Nullable Object match(FieldSchema key, Posted posted, @Nullable Object atIndex) {
        String text = posted.children()
                .getOrDefault(key.name(), Posted.NOTHING)
                .text()
                .strip();
        String canonical;
        try {
            canonical = text.isEmpty()
                    ? null
                    : keyText(
                            key,
                            key.widget() == Widget.HIDDEN || key.choices() != null
                                    ? codec(key).parseExact(text, binding.regional)
                                    : codec(key).parse(text, binding.regional));
        } catch (Refusal unreadable) {
            return binding.result.isPreloaded() ? refuse("crispy.unknownKey") : null;
        }
        if (canonical == null) {
            return keyText(key, key.property().read(atIndex)) == null ? atIndex : null;
        } else if (!postedKeys.add(canonical)) {
            return refuse("crispy.repeatedKey");
        }
        Object loaded = loadedByKey.get(canonical);
        return loaded == null && binding.result.isPreloaded() ? refuse("crispy.unknownKey") : loaded;
    }

    private @Nullable Object refuse(String code) {
        binding.rejectForm(code);
        usable = false;
        return null;
    }

    /** Null for a row that has no key yet. */
    private @Nullable String keyText(FieldSchema key, @Nullable Object value) {
        return value == null || value.equals(key.property().zero())
                ? null
                : codec(key).exact(value, binding.regional);
    }

    private static Codec codec(FieldSchema key) {
        return Objects.requireNonNull(key.codec());
    }
}
