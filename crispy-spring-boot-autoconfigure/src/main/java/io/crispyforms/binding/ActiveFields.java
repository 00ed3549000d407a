package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.condition.Conditions;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.UnsupportedField;
import io.crispyforms.state.FieldState;
import io.crispyforms.state.FieldStates;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks a bound form, and tells the fields that count from those that a condition or a rule has taken out. */
@Internal
public record ActiveFields(FormSchema schema, FieldStates states, FormInput input, LocaleAndZone region) {
    /** Gets each field that counts. */
    public interface Visitor {
        void visit(
                FieldSchema field,
                PropertyPath path,
                PropertyPath loadedPath,
                FieldState state,
                @Nullable Object value);
    }

    /**
     * Visits the fields that count.
     *
     * @return the paths of those that do not
     */
    public Set<PropertyPath> walk(@Nullable Object form, boolean stored, Visitor visitor) {
        Set<PropertyPath> inactive = new HashSet<>();
        BoundPlace root =
                new BoundPlace(PropertyPath.ROOT, input.valueOf(PropertyPath.ROOT, form), null, input, region);
        walk(schema.root(), root, PropertyPath.ROOT, FieldState.FORM, stored, visitor, inactive);
        return inactive;
    }

    private void walk(
            ObjectSchema object,
            BoundPlace place,
            PropertyPath loaded,
            FieldState holder,
            boolean stored,
            Visitor visitor,
            Set<PropertyPath> inactive) {
        for (FieldSchema field : place.object() == null
                ? List.<FieldSchema>of()
                : object.fields().values()) {
            PropertyPath path = place.path().child(field.name());
            PropertyPath loadedPath = loaded.child(field.name());
            FieldState state = states.of(field, loadedPath, holder, stored);
            if (state.absent()
                    || (schema.hasConditions() && !Conditions.of(schema).holds(field, place))) {
                inactive.add(path);
                continue;
            }
            Object value = field instanceof UnsupportedField ? null : place.valueOf(field);
            visitor.visit(field, path, loadedPath, state, value);
            ObjectSchema inner = field.inner();
            if (inner != null) {
                NestedObjects.in(field, path, value, input).forEach((at, nested) -> {
                    FieldSchema element = field.element();
                    PropertyPath own = element == null
                            ? loadedPath
                            : loadedPath.element(RowOrigin.loadedIndex(
                                    input.originOf(nested), at.last().text()));
                    FieldState within = element == null ? state : states.of(element, own, state, stored);
                    if (within.absent()) {
                        inactive.add(at);
                    } else {
                        walk(
                                inner,
                                new BoundPlace(at, nested, place, input, region),
                                own,
                                within,
                                stored,
                                visitor,
                                inactive);
                    }
                });
            }
        }
    }
}
