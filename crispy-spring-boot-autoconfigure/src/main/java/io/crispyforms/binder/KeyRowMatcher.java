package io.crispyforms.binder;

import io.crispyforms.bean.Property;
import io.crispyforms.binding.RowOrigin;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.codec.Codec;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.text.TextNormalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the loaded row behind a posted one by its key. A row with no declared key may still post its entity's id. */
final class KeyRowMatcher {

    private final @Nullable FieldSchema key;
    private final FieldSlot slot;
    private final List<@Nullable Object> loaded;
    private final Set<String> problems;
    private final Map<@Nullable String, Integer> loadedByKey = new HashMap<>();
    private final Set<String> postedKeys = new HashSet<>();

    /** @param problems gets the code of each form error */
    KeyRowMatcher(ListField list, FieldSlot slot, List<@Nullable Object> loaded, Set<String> problems) {
        this.key = keyOf(list.rowObject());
        this.slot = slot;
        this.loaded = loaded;
        this.problems = problems;
        for (int i = 0; key != null && i < loaded.size(); i++) {
            loadedByKey.put(text(key, key.property().read(loaded.get(i))), i);
        }
    }

    private static @Nullable FieldSchema keyOf(@Nullable ObjectSchema row) {
        if (row == null || row.key() != null) {
            return row == null ? null : row.key();
        }
        List<Property> ids = row.shape().ids();
        FieldSchema id = ids.size() == 1 ? row.fields().get(ids.get(0).name()) : null;
        return id != null && id.codec() != null ? id : null;
    }

    /**
     * @param claimed the row that the page's markers point to
     * @param sure whether the markers can be relied on, though the list may have changed
     */
    int source(PostedNode posted, int claimed, boolean sure) {
        if (key == null
                || (!key.isKey()
                        && sure
                        && claimed != RowPlan.NONE
                        && slot.posted().has(Marker.SEEN))) {
            return claimed;
        }
        boolean strict = key.isKey() && slot.context().isPreloaded();
        String wanted;
        try {
            wanted = text(key, postedKey(key, posted));
        } catch (InvalidTextException unreadable) {
            return strict ? refuse("crispy.unknownKey") : key.isKey() ? RowPlan.NONE : claimed;
        }
        if (wanted == null) {
            boolean keyless =
                    claimed == RowPlan.NONE || text(key, key.property().read(loaded.get(claimed))) == null;
            return keyless || !key.isKey() || (sure && !posted.children().containsKey(key.name()))
                    ? claimed
                    : RowPlan.NONE;
        } else if (!postedKeys.add(wanted) && key.isKey()) {
            return refuse("crispy.repeatedKey");
        }
        Integer found = loadedByKey.get(wanted);
        if (found != null) {
            return found;
        }
        return strict ? refuse("crispy.unknownKey") : key.isKey() || key.isGeneratedId() ? RowPlan.NONE : claimed;
    }

    private @Nullable Object postedKey(FieldSchema field, PostedNode posted) throws InvalidTextException {
        PostedNode own = posted.children().getOrDefault(field.name(), PostedNode.NOTHING);
        String marker = Objects.toString(posted.marker(Marker.KEEP), "");
        boolean inMarker = own.texts().isEmpty() && marker.startsWith(RowOrigin.KEY);
        String text = inMarker ? marker.substring(RowOrigin.KEY.length()) : own.text();
        if (TextNormalizer.isBlank(text)) {
            return null;
        } else if (field.valueType() == String.class) {
            return text;
        }
        Codec codec = Objects.requireNonNull(field.codec());
        return inMarker || field.widget() == Widget.HIDDEN || field.choices() != null
                ? codec.parseExact(text.strip(), slot.region())
                : codec.parse(text.strip(), slot.region());
    }

    private int refuse(String code) {
        problems.add(code);
        return RowPlan.NONE;
    }

    /** Null for a row that has no key yet. */
    private @Nullable String text(FieldSchema field, @Nullable Object value) {
        return value == null || field.property().isUnset(value)
                ? null
                : Objects.requireNonNull(field.codec()).exact(value, slot.region());
    }
}
