package io.crispyforms.binder;

import io.crispyforms.binding.RowOrigin;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.codec.Codec;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.PasswordField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the loaded row behind a posted one by its place, for a post that does not say which rows it has seen. */
record PlaceRowMatcher(ListField list, List<@Nullable Object> loaded) {

    /** @param fixed whether the list can have no other rows than the loaded ones, so that an index alone is enough */
    int source(FieldSlot row, long index, boolean fixed) {
        String marker = row.posted().marker(Marker.KEEP);
        // A row that is one value holds nothing else that could pass to another.
        if (marker == null && (fixed || list.element().showsPresence())) {
            return index < loaded.size() ? (int) index : RowPlan.NONE;
        }
        return RowOrigin.find(marker, index, loaded.size(), at -> digest(loaded.get(at), row));
    }

    /** It goes into the page, so it covers only values that the visitor has seen. A radio group may post nothing. */
    String digest(@Nullable Object element, FieldSlot row) {
        ObjectSchema object = list.rowObject();
        if (element == null || object == null) {
            return "";
        }
        List<String> texts = new ArrayList<>();
        for (FieldSchema field : object.fields().values()) {
            Codec codec = field instanceof PasswordField || field.widget() == Widget.RADIO ? null : field.codec();
            if (codec != null
                    && row.posted().children().containsKey(field.name())
                    && row.child(field, null, true).mayBind(field)) {
                Object value = field.property().read(element);
                texts.add(value == null ? "" : codec.exact(value, row.region()));
            }
        }
        return texts.isEmpty() ? "" : Integer.toHexString(texts.hashCode());
    }
}
