package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.Codec;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Plurals;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Tells a row or nested object that the visitor left alone from one that holds something. */
@Internal
public final class Blanks {

    private final Binding binding;

    Blanks(Binding binding) {
        this.binding = binding;
    }

    /** Whether an object has a value that a blank control would not stand for. Ticks do not count: they come and go. */
    public static boolean showsText(ObjectSchema schema, @Nullable Object object) {
        return object != null
                && schema.fields().values().stream().anyMatch(field -> {
                    Object value = field.property().read(object);
                    if (field.kind() == Kind.OBJECT || field.kind() == Kind.RANGE) {
                        return showsText(field.object(), value);
                    }
                    return field.kind() == Kind.VALUE
                            && !field.isReadOnly()
                            && field.widget() != Widget.CHECKBOX
                            && field.widget() != Widget.PASSWORD
                            && !ObjectUtils.isEmpty(value);
                });
    }

    /** Whether a row holds nothing that a new one does not, like the {@code new Line()} that a controller starts with. */
    public static boolean isAsNew(ObjectSchema schema, Object row, @Nullable Object initial) {
        return schema.shape().properties().values().stream().allMatch(property -> {
            FieldSchema field = schema.fields().get(property.name());
            Object value = field != null || property.isWritable() ? property.read(row) : null;
            if (field != null && value != null && field.kind() == Kind.OBJECT) {
                return isAsNew(field.object(), value, property.read(initial));
            }
            return ObjectUtils.isEmpty(value)
                    || value.equals(initial == null ? property.zero() : property.read(initial));
        });
    }

    /** Whether every control is blank, or still holds the initial value that it was shown with. */
    boolean isUntouched(FieldSchema field, Posted posted, @Nullable Object initial, String path) {
        return switch (field.kind()) {
            case FILE -> posted.files().isEmpty();
            case VALUE -> isUntouchedValue(field, posted, initial, path);
            case MULTIPLE ->
                posted.texts().stream()
                        .allMatch(text -> text.isBlank()
                                || Plurals.elements(initial).stream()
                                        .anyMatch(value -> text.equals(textOf(field, value, path))));
            case LIST -> isUntouchedList(field.row(), posted, Plurals.elements(initial), Paths.row(path, 0));
            case OBJECT, RANGE ->
                posted.children().entrySet().stream().allMatch(child -> {
                    FieldSchema inner =
                            Objects.requireNonNull(field.object().fields().get(child.getKey()));
                    return (inner.isReadOnly() && !inner.isKey())
                            || isUntouched(
                                    inner,
                                    child.getValue(),
                                    inner.isKey() ? null : inner.property().read(initial),
                                    Paths.child(path, inner.name()));
                });
        };
    }

    boolean isUntouchedRow(FieldSchema row, Posted posted, String path) {
        return !posted.has(Marker.KEEP)
                && isUntouched(row, posted, row.kind() == Kind.OBJECT ? binding.initialRow(row) : null, path);
    }

    /** A list in a blank row may start with rows of its own. */
    private boolean isUntouchedList(FieldSchema row, Posted posted, List<@Nullable Object> initial, String rowPath) {
        return posted.texts().stream().allMatch(String::isBlank)
                && posted.rows().entrySet().stream().allMatch(entry -> {
                    Posted one = entry.getValue();
                    boolean initialRow = entry.getKey() < initial.size() && !one.has(Marker.KEEP);
                    return initialRow
                            ? isUntouched(row, one, initial.get(entry.getKey().intValue()), rowPath)
                            : isUntouchedRow(row, one, rowPath);
                });
    }

    private boolean isUntouchedValue(FieldSchema field, Posted posted, @Nullable Object initial, String path) {
        String text = posted.text();
        if (field.choices() == null && posted.has(Marker.EXACT)) {
            String exact = FieldBinding.exactIfUntouched(field, posted, binding.codec(field, path), binding.regional);
            if (exact != null && (exact.isEmpty() || initial != null)) {
                return true;
            }
        }
        return (field.widget() == Widget.PASSWORD ? text.isEmpty() : text.isBlank())
                || text.equals(textOf(field, initial, path));
    }

    private @Nullable String textOf(FieldSchema field, @Nullable Object value, String path) {
        // A blank row shows a primitive's zero as blank, so a zero there was typed.
        if (value == null
                || (field.type().isPrimitive() && value.equals(field.property().zero()))) {
            return null;
        } else if (field.choices() != null) {
            return field.choices().textOf(value, binding.regional);
        }
        Codec codec = binding.codec(field, path);
        return field.widget() == Widget.HIDDEN
                ? codec.exact(value, binding.regional)
                : codec.print(value, binding.regional);
    }
}
