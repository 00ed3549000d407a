package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.ObjectScope;
import io.crispyforms.bean.Property;
import io.crispyforms.binding.BoundPlace;
import io.crispyforms.binding.RowOrigin;
import io.crispyforms.condition.Place;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.state.FieldState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The form's own object, an object nested in it, or a row. Layouts name fields relative to one of these. */
@Internal
public final class FormObject implements ObjectScope {

    private final BoundForm form;
    private final ObjectSchema schema;
    private final @Nullable Object value;
    private final @Nullable BoundField holder;

    private final String id;

    FormObject(BoundForm form, ObjectSchema schema, @Nullable Object value, @Nullable BoundField holder, String id) {
        this.form = form;
        this.schema = schema;
        this.value = value;
        this.holder = holder;

        this.id = id;
    }

    public BoundForm form() {
        return form;
    }

    public ObjectSchema schema() {
        return schema;
    }

    /** What the ids of its fields start with. */
    public String id() {
        return id;
    }

    /** The field at a path such as {@code address.city} or {@code lines[0].sku}, or null if there is none. */
    public @Nullable BoundField find(String name) {
        FieldSchema direct = schema.fields().get(name);
        if (direct != null) {
            return field(direct);
        }
        BoundField field = null;
        for (PropertyPath.Step step : new PropertyPath(name).steps()) {
            field = field == null
                    ? find(this, step)
                    : step.bracketed()
                            ? element(field, step)
                            : field.schema() instanceof ObjectField ? find(field.object(), step) : null;
            if (field == null) {
                return null;
            }
        }
        return field;
    }

    /** One of this object's own fields. */
    @SuppressWarnings("ReferenceEquality") // The two paths are nearly always one.
    public BoundField field(FieldSchema declared) {
        PropertyPath own = (holder == null ? PropertyPath.ROOT : holder.path()).child(declared.name());
        PropertyPath posted = holder == null || holder.postedPath() == holder.path()
                ? own
                : holder.postedPath().child(declared.name());
        Object shown = form.input().valueOf(own, declared.property().read(value));
        shown = declared.isKey() && isUnsaved(shown) ? null : shown;
        PropertyPath loaded = holder == null || holder.loadedPath() == holder.path()
                ? own
                : holder.loadedPath().child(declared.name());
        FieldState state = form.states()
                .of(
                        declared,
                        loaded,
                        holder == null ? FieldState.FORM : holder.state(),
                        declared.isGeneratedId() && !declared.property().isUnset(shown));
        return new BoundField(
                this,
                declared,
                own,
                posted,
                loaded,
                id + "_" + declared.name(),
                shown,
                holder != null && holder.isBlank(),
                state,
                form.states().constraints(declared));
    }

    private static @Nullable BoundField find(FormObject object, PropertyPath.Step step) {
        FieldSchema declared = object.schema.fields().get(step.text());
        return declared == null ? null : object.field(declared);
    }

    private static @Nullable BoundField element(BoundField list, PropertyPath.Step step) {
        Long index = step.index();
        if (list.schema() instanceof MapField) {
            return list.entries().values().stream()
                    .filter(entry -> entry.path().last().equals(step))
                    .findFirst()
                    .orElse(null);
        } else if (index == null || list.schema().element() == null) {
            return null;
        }
        BoundField posted = list.form().keepsPostedIndexes() ? list.postedRow(index) : null;
        if (posted != null) {
            return posted;
        }
        List<@Nullable Object> rows = list.rowValues();
        return index < rows.size()
                ? list.row(index.intValue(), rows.get(index.intValue()))
                : list.blankRow(index.toString());
    }

    /** A rejected form was not saved, so the next request would not find a key that a new row gave itself. */
    private boolean isUnsaved(@Nullable Object key) {
        RowOrigin origin = form.input().originOf(value);
        return origin != null
                && Objects.equals(key, origin.unsavedKey())
                && (!form.errors().isEmpty() || form.step() != null);
    }

    /** This object as a condition reads it. */
    Place place() {
        return new BoundPlace(
                holder == null ? PropertyPath.ROOT : holder.path(),
                value,
                holder == null ? null : holder.owner().place(),
                form.input(),
                form.region());
    }

    @Nullable
    BoundField holder() {
        return holder;
    }

    @Override
    public BeanShape shape() {
        return schema.shape();
    }

    @Override
    public @Nullable Object valueOf(Property property) {
        return property.read(value);
    }

    @Override
    public @Nullable ObjectScope enclosing() {
        return holder == null ? null : holder.owner();
    }

    @Override
    public boolean inRow() {
        return holder != null
                && (!holder.schema().isProperty() || holder.owner().inRow());
    }
}
