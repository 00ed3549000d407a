package io.crispyforms.binder;

import io.crispyforms.binding.RowOrigin;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.codec.Codec;
import io.crispyforms.codec.InvalidTextException;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.PasswordField;
import io.crispyforms.schema.Unbuilt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Binds each posted row of one list onto the loaded row that it was rendered from. */
final class RowBinder {

    private final FieldSchema row;
    private final @Nullable ObjectSchema object;
    private final @Nullable FieldSchema key;
    private final BindingContext context;
    private final List<@Nullable Object> loaded;
    private final Map<@Nullable String, @Nullable Object> loadedByKey = new HashMap<>();
    private final Set<String> postedKeys = new HashSet<>();
    private final Set<Integer> takenIndexes = new HashSet<>();
    private boolean usable = true;

    RowBinder(ListField list, FieldSlot slot, List<@Nullable Object> loaded) {
        this.row = list.element();
        this.object = list.rowObject();
        this.key = object == null ? null : object.key();
        this.context = slot.context();
        this.loaded = loaded;
        loaded.forEach(element -> loadedByKey.put(keyOf(element), element));
    }

    /** False once a row could not be built or matched. */
    boolean isUsable() {
        return usable;
    }

    @Nullable
    Object bind(FieldSlot slot, long index) {
        PostedNode posted = slot.posted();
        int found =
                RowOrigin.find(posted.marker(Marker.KEEP), index, loaded.size(), at -> digest(loaded.get(at), slot));
        int source = found != RowOrigin.NONE && takenIndexes.add(found) ? found : RowOrigin.NONE;
        Object atIndex = source == RowOrigin.NONE ? null : loaded.get(source);
        Object before = key == null ? atIndex : match(key, posted, atIndex);
        String digestBefore = source == RowOrigin.NONE ? "" : digest(before, slot);
        Object outcome = object != null
                ? new ObjectBinder(object, slot, before, true).build()
                : FieldBinder.outcome(row, slot, before);
        usable &= !(outcome instanceof Unbuilt);
        Object element = outcome == FieldBinder.Unchanged.VALUE ? before : outcome;
        Object unsavedKey = key != null && before == null && context.isPreloaded()
                ? key.property().read(element)
                : null;
        String digestAfter = digestBefore.isEmpty() ? "" : digest(element, slot);
        slot.input()
                .addOrigin(
                        slot.path(),
                        object != null ? element : null,
                        new RowOrigin(index, source, digestBefore, digestAfter, unsavedKey));
        return element;
    }

    /** It goes into the page, so it covers only values that the visitor has seen. A radio group may post nothing. */
    private String digest(@Nullable Object element, FieldSlot slot) {
        if (element == null || object == null) {
            return "";
        }
        List<String> texts = new ArrayList<>();
        for (FieldSchema field : object.fields().values()) {
            PostedNode own = slot.posted().children().get(field.name());
            if (field.codec() != null
                    && !(field instanceof PasswordField)
                    && field.widget() != Widget.RADIO
                    && own != null
                    && context.mayBind(field, slot.inside(field, slot.path().child(field.name()), own, slot.owner()))) {
                Object value = field.property().read(element);
                texts.add(value == null ? "" : codec(field).exact(value, context.region()));
            }
        }
        return texts.isEmpty() ? "" : Integer.toHexString(texts.hashCode());
    }

    /** @param atIndex the row loaded at the same place, which counts only if it has no key yet either */
    private @Nullable Object match(FieldSchema key, PostedNode posted, @Nullable Object atIndex) {
        String wanted;
        try {
            wanted = keyText(key, postedKey(key, posted));
        } catch (InvalidTextException unreadable) {
            return context.isPreloaded() ? refuse("crispy.unknownKey") : null;
        }
        if (wanted == null) {
            return keyOf(atIndex) == null ? atIndex : null;
        } else if (!postedKeys.add(wanted)) {
            return refuse("crispy.repeatedKey");
        }
        Object found = loadedByKey.get(wanted);
        return found == null && context.isPreloaded() ? refuse("crispy.unknownKey") : found;
    }

    private @Nullable Object postedKey(FieldSchema key, PostedNode posted) throws InvalidTextException {
        PostedNode own = posted.children().getOrDefault(key.name(), PostedNode.NOTHING);
        String marker = Objects.toString(posted.marker(Marker.KEEP), "");
        boolean inMarker = own.texts().isEmpty() && marker.startsWith(RowOrigin.KEY);
        String text = inMarker ? marker.substring(RowOrigin.KEY.length()) : own.text();
        if (text.isBlank()) {
            return null;
        } else if (key.valueType() == String.class) {
            return text;
        }
        return inMarker || key.widget() == Widget.HIDDEN || key.choices() != null
                ? codec(key).parseExact(text.strip(), context.region())
                : codec(key).parse(text.strip(), context.region());
    }

    private @Nullable Object refuse(String code) {
        context.errors().rejectForm(code);
        usable = false;
        return null;
    }

    private @Nullable String keyOf(@Nullable Object element) {
        return key == null ? null : keyText(key, key.property().read(element));
    }

    /** Null for a row that has no key yet. */
    private @Nullable String keyText(FieldSchema key, @Nullable Object value) {
        return value == null
                        || ObjectUtils.isEmpty(value)
                        || value.equals(key.property().zero())
                ? null
                : codec(key).exact(value, context.region());
    }

    private static Codec codec(FieldSchema field) {
        return Objects.requireNonNull(field.codec());
    }
}
