package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.binding.Paths;
import io.crispyforms.binding.RowOrigin;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Property;
import io.crispyforms.schema.Scope;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The form's own object, an object nested in it, or a row. Layouts name fields relative to one of these. */
@Internal
public final class FormObject implements Scope {

    final BoundForm form;
    private final ObjectSchema schema;
    private final @Nullable Object value;
    private final @Nullable BoundField holder;
    private final String path;
    private final String id;

    FormObject(
            BoundForm form,
            ObjectSchema schema,
            @Nullable Object value,
            @Nullable BoundField holder,
            String path,
            String id) {
        this.form = form;
        this.schema = schema;
        this.value = value;
        this.holder = holder;
        this.path = path;
        this.id = id;
    }

    /** What the ids of its fields start with. */
    public String id() {
        return id;
    }

    /** The field at a path such as {@code address.city} or {@code lines[0].sku}, or null if there is none. */
    public @Nullable BoundField find(String name) {
        int dot = name.indexOf('.');
        String head = dot < 0 ? name : name.substring(0, dot);
        FieldSchema declared = schema.fields().get(head.endsWith("]") ? Paths.parent(head) : head);
        if (declared == null) {
            return null;
        }
        String ownPath = Paths.child(path, declared.name());
        Object shown = form.input.valueOf(ownPath, declared.property().read(value));
        shown = declared.isKey() && isUnsaved(shown) ? null : shown;
        BoundField field = new BoundField(
                this, declared, ownPath, id + "_" + declared.name(), shown, holder != null && holder.isBlank());
        if (head.endsWith("]")) {
            Long index = Paths.index(head);
            if (index == null || declared.kind() != FieldSchema.Kind.LIST) {
                return null;
            }
            List<@Nullable Object> rows = field.rowValues();
            field = index < rows.size()
                    ? field.row(index.intValue(), rows.get(index.intValue()))
                    : field.blankRow(index.toString());
        }
        if (dot < 0) {
            return field;
        }
        return field.schema().kind() == FieldSchema.Kind.LIST || field.schema().inner() == null
                ? null
                : field.object().find(name.substring(dot + 1));
    }

    /** A rejected form was not saved, so the next request would not find a key that a new row gave itself. */
    private boolean isUnsaved(@Nullable Object key) {
        RowOrigin origin = form.input.originOf(value);
        return origin != null
                && Objects.equals(key, origin.unsavedKey())
                && !form.errors().isEmpty();
    }

    @Nullable
    BoundField holder() {
        return holder;
    }

    @Override
    public ObjectSchema schema() {
        return schema;
    }

    @Override
    public @Nullable Object valueOf(Property property) {
        return property.read(value);
    }

    @Override
    public @Nullable Scope enclosing() {
        return holder == null ? null : holder.owner();
    }

    @Override
    public boolean inRow() {
        return holder != null && (holder.schema().isRow() || holder.owner().inRow());
    }
}
