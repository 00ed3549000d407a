package io.crispyforms.render;

import io.crispyforms.CrispyException;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.CustomLayout;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.Field;
import io.crispyforms.layout.Fieldset;
import io.crispyforms.layout.Layout;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.MultiField;
import io.crispyforms.layout.RemainingFields;
import io.crispyforms.layout.Setting;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.ObjectSchema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Spells a layout out for one kind of object, until it holds only built-in objects and names each field it will render. */
final class LayoutExpander {

    private static final int MAX_EXPANSIONS = 32;

    private final ObjectSchema schema;
    private final Set<String> mentioned = new HashSet<>();
    private boolean hasRemaining;

    LayoutExpander(ObjectSchema schema) {
        this.schema = schema;
    }

    Layout expand(Layout layout) {
        mentioned.clear();
        hasRemaining = false;
        Layout expanded = (Layout) expand(layout, 0);
        return hasRemaining ? (Layout) fillRemaining(expanded) : expanded;
    }

    /** The derived layout of the fields that pass the test, and that the layout last expanded does not name. */
    List<LayoutObject> unmentioned(Predicate<FieldSchema> wanted) {
        return keep(DerivedLayouts.of(schema, "").children(), wanted);
    }

    private LayoutObject expand(LayoutObject object, int expansions) {
        if (object instanceof CustomLayout custom) {
            if (expansions == MAX_EXPANSIONS) {
                throw new CrispyException("The layout object "
                        + custom.getClass().getName() + " expands without end. Have expand() return built-in objects.");
            }
            return expand(custom.expand(), expansions + 1);
        }
        Element<?> element = (Element<?>) object;
        String name = element.fieldName();
        FieldSchema field = name == null ? null : schema.find(name);
        if (name != null && field != null && field.kind() == Kind.OBJECT) {
            List<LayoutObject> inner = DerivedLayouts.of(field.object(), name).children();
            if (element instanceof Field) {
                element = Fieldset.forObject(name, element.settings(), inner);
            } else if (element instanceof MultiField group && group.children().isEmpty()) {
                element = group.withChildren(field.object().fields().keySet().stream()
                        .map(part -> Layouts.field(name + "." + part))
                        .toList());
            }
        }
        if (!(element instanceof Container<?> container)) {
            mentioned.add(name == null || name.indexOf('[') < 0 ? name : name.substring(0, name.indexOf('[')));
            return element;
        }
        hasRemaining |= container instanceof RemainingFields;
        return map(container, child -> expand(child, expansions));
    }

    private LayoutObject fillRemaining(LayoutObject object) {
        if (object instanceof RemainingFields remaining && remaining.settings().find(Setting.ACTIVE) == null) {
            // Marked, so that it is not filled again after the helper's edits have had their say.
            return expand(remaining.withChildren(unmentioned(field -> true)).with(Setting.ACTIVE, true), 0);
        }
        return object instanceof Container<?> container ? map(container, this::fillRemaining) : object;
    }

    private List<LayoutObject> keep(List<LayoutObject> objects, Predicate<FieldSchema> wanted) {
        List<LayoutObject> kept = new ArrayList<>();
        for (LayoutObject object : objects) {
            if (object instanceof Container<?> container) {
                List<LayoutObject> inner = keep(container.children(), wanted);
                if (!inner.isEmpty()) {
                    kept.add(container.withChildren(inner));
                }
            } else {
                String name = ((Element<?>) object).settings().get(Setting.NAME);
                if (!mentioned.contains(name) && wanted.test(Objects.requireNonNull(schema.find(name)))) {
                    kept.add(object);
                }
            }
        }
        return kept;
    }

    private static LayoutObject map(Container<?> container, UnaryOperator<LayoutObject> change) {
        List<LayoutObject> children = container.children().stream().map(change).toList();
        return children.equals(container.children()) ? container : container.withChildren(children);
    }
}
