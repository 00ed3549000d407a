package io.crispyforms.view.control;

import io.crispyforms.binding.RowOrigin;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.upload.FileEntry;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.FormObject;
import io.crispyforms.view.HiddenInput;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** The marker that keeps a row or nested object in being when all its controls come back blank. */
public final class KeepMarker {

    private KeepMarker() {}

    /** The marker, or none if the row or object needs none. */
    public static List<HiddenInput> of(BoundField field) {
        if (field.isBlank() || field.state().readOnly() || field.form().isInUrl()) {
            return List.of();
        }
        String marker = field.schema().isRow() ? ofRow(field) : ofObject(field);
        return marker == null ? List.of() : List.of(new HiddenInput(Marker.KEEP.of(field.name()), marker));
    }

    /** An object that exists only for a text that was refused must go again when that text is deleted. */
    private static @Nullable String ofObject(BoundField object) {
        boolean needed = object.value() != null
                && !object.object().schema().showsText(object.value())
                && !object.form().errors().hasAnyWithin(object.path());
        return needed && !holdsNewFile(object) ? Marker.ON : null;
    }

    private static boolean holdsNewFile(BoundField object) {
        FormObject inner = object.object();
        return object.form().schema().hasFormFiles()
                && inner.schema().fields().values().stream()
                        .map(inner::field)
                        .anyMatch(field -> field.schema() instanceof ObjectField
                                ? holdsNewFile(field)
                                : FileField.holdsFormFiles(field.schema())
                                        && FileEntry.in(field.value()).stream().anyMatch(FileEntry::isNew));
    }

    private static @Nullable String ofRow(BoundField row) {
        if (row.schema().showsPresence()) {
            return null;
        }
        ObjectSchema object = row.schema().inner();
        FieldSchema key = object == null ? null : object.key();
        Object keyValue = key == null ? null : row.object().field(key).value();
        if (key != null
                && !row.object().field(key).state().absent()
                && keyValue != null
                && !ObjectUtils.isEmpty(keyValue)
                && !keyValue.equals(key.property().zero())) {
            // A key that is shown may be disabled, and then its control posts nothing.
            return key.widget() == Widget.HIDDEN
                    ? null
                    : RowOrigin.KEY
                            + Objects.requireNonNull(key.codec())
                                    .exact(keyValue, row.form().region());
        }
        RowOrigin origin = row.origin();
        Long index = row.path().last().index();
        if (origin != null && index != null) {
            return origin.marker(index);
        }
        return row.form().input().hasRows(row.path().parent()) ? Marker.MOVED : Marker.ON;
    }
}
