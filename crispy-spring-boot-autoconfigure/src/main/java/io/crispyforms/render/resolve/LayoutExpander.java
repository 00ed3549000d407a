package io.crispyforms.render.resolve;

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
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectField;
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
    private Set<String> elsewhere = Set.of();
    private boolean hasRemaining;

    LayoutExpander(ObjectSchema schema) {
        this.schema = schema;
    }

    /** The objects, with those of each shared chunk and of the remaining fields in its place. */
    static List<LayoutObject> flatten(List<LayoutObject> objects) {
        List<LayoutObject> flat = new ArrayList<>(objects.size());
        for (LayoutObject object : objects) {
            if (object instanceof Container<?> chunk
                    && (chunk instanceof Layout || chunk instanceof RemainingFields)
                    && LayoutResolver.isBare(chunk)) {
                flat.addAll(flatten(chunk.children()));
            } else {
                flat.add(object);
            }
        }
        return flat;
    }

    Layout expand(Layout layout) {
        mentioned.clear();
        mentioned.addAll(elsewhere);
        hasRemaining = false;
        Layout expanded = (Layout) expand(layout, 0);
        return hasRemaining ? (Layout) fillRemaining(expanded) : expanded;
    }

    /** Expands objects that stand beside the layout. Their fields count as named in each layout expanded from now on. */
    List<LayoutObject> expandBeside(List<LayoutObject> objects) {
        List<LayoutObject> expanded =
                expand(Layouts.layout().withChildren(objects)).children();
        elsewhere = new HashSet<>(mentioned);
        return flatten(expanded);
    }

    /** The derived layout of the fields that pass the test, and that the layout last expanded does not name. */
    List<LayoutObject> unmentioned(Predicate<FieldSchema> wanted) {
        return keep(
                DerivedLayouts.of(schema, "").children(),
                name -> !mentioned.contains(name) && wanted.test(Objects.requireNonNull(schema.find(name))));
    }

    /** The versions of the form, and of the nested objects in the layout last expanded, that it does not name. */
    List<LayoutObject> unmentionedVersions() {
        return schema.allFields()
                .filter(FieldSchema::isVersion)
                .map(field -> new PropertyPath(field.path()))
                .filter(path -> !mentioned.contains(path.text())
                        && path.parent().enclosing().stream()
                                .allMatch(holder -> holder.isRoot()
                                        || (mentioned.contains(holder.text())
                                                && schema.find(holder) instanceof ObjectField)))
                .<LayoutObject>map(path -> Layouts.field(path.text()))
                .toList();
    }

    private LayoutObject expand(LayoutObject object, int expansions) {
        if (object instanceof CustomLayout custom) {
            return expandCustom(custom, expansions);
        } else if (object instanceof RemainingFields) {
            hasRemaining = true;
            return object;
        }
        Element<?> element = withParts((Element<?>) object);
        if (element instanceof Container<?> container) {
            return map(container, child -> expand(child, expansions));
        }
        String name = element.fieldName();
        if (name != null) {
            // Naming one row of a list, or one end of a range, takes the whole of it out of the remaining fields.
            new PropertyPath(name).enclosing().forEach(path -> mentioned.add(path.text()));
        }
        return element;
    }

    private LayoutObject expandCustom(CustomLayout custom, int expansions) {
        LayoutObject result = expansions == MAX_EXPANSIONS ? null : custom.expand();
        if (result == null) {
            throw new CrispyException("The layout object " + custom.getClass().getName()
                    + (expansions == MAX_EXPANSIONS ? " expands without end." : " expands to null.")
                    + " Have expand() return built-in objects; layout() is one that renders nothing.");
        }
        return ((Element<?>) expand(result, expansions + 1)).with(Setting.ORIGIN, custom);
    }

    /** An object that stands for a nested object gets that one's fields. */
    private Element<?> withParts(Element<?> element) {
        String name = element.fieldName();
        ObjectSchema nested = name == null ? null : ObjectSchema.asFieldset(schema.find(name));
        if (name == null || nested == null) {
            return element;
        } else if (element instanceof Field) {
            return Fieldset.forObject(
                    name, element.settings(), DerivedLayouts.of(nested, name).children());
        } else if (element instanceof MultiField group && LayoutResolver.wasAlwaysEmpty(group)) {
            return group.withChildren(nested.fields().keySet().stream()
                    .map(part -> Layouts.field(name + "." + part))
                    .toList());
        }
        return element;
    }

    /** After the helper's edits it keeps what they made of it, less the fields that they have named elsewhere. */
    private LayoutObject fillRemaining(LayoutObject object) {
        if (object instanceof RemainingFields remaining) {
            List<LayoutObject> fields = remaining.settings().get(Setting.FILLED)
                    ? keep(remaining.children(), name -> !mentioned.contains(name))
                    : unmentioned(field -> true);
            return map(remaining.withChildren(fields).with(Setting.FILLED, true), child -> expand(child, 0));
        }
        return object instanceof Container<?> container ? map(container, this::fillRemaining) : object;
    }

    private static List<LayoutObject> keep(List<LayoutObject> objects, Predicate<String> wanted) {
        List<LayoutObject> kept = new ArrayList<>();
        for (LayoutObject object : objects) {
            String name = object instanceof Element<?> element ? element.fieldName() : null;
            if (object instanceof Container<?> container
                    && !container.children().isEmpty()) {
                List<LayoutObject> inner = keep(container.children(), wanted);
                if (!inner.isEmpty()) {
                    kept.add(container.withChildren(inner));
                }
            } else if (name == null || wanted.test(name)) {
                kept.add(object);
            }
        }
        return kept;
    }

    private static LayoutObject map(Container<?> container, UnaryOperator<LayoutObject> change) {
        List<LayoutObject> children = container.children().stream().map(change).toList();
        return children.equals(container.children()) ? container : container.withChildren(children);
    }
}
