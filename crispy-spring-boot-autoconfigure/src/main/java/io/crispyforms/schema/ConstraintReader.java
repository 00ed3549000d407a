package io.crispyforms.schema;

import io.crispyforms.bean.Property;
import io.crispyforms.constraint.ConstraintCollector;
import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.constraint.ValidationGroups;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ContainerElementTypeDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.GroupConversionDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@link FieldConstraints} from the validator's own metadata, so that XML mappings, inheritance, groups and composed
 * constraints count exactly as they do on the server. An object that is not validated gets none.
 */
final class ConstraintReader {

    private final Supplier<@Nullable Validator> validator;

    ConstraintReader(Supplier<@Nullable Validator> validator) {
        this.validator = validator;
    }

    @Nullable
    Validator validator() {
        return validator.get();
    }

    Clock clock() {
        return validator.get() instanceof ValidatorFactory factory
                ? factory.getClockProvider().getClock()
                : Clock.system(ZoneId.systemDefault());
    }

    Map<FieldSchema, FieldConstraints> read(ObjectSchema root, List<Class<?>> groups) {
        Map<FieldSchema, FieldConstraints> all = new HashMap<>();
        Validator available = validator.get();
        if (available != null) {
            read(available, root, groups.isEmpty() ? List.of(Default.class) : groups, all);
        }
        return all;
    }

    private static void read(
            Validator validator, ObjectSchema object, List<Class<?>> given, Map<FieldSchema, FieldConstraints> all) {
        List<Class<?>> groups = ValidationGroups.members(given);
        BeanDescriptor bean = validator.getConstraintsForClass(object.shape().type());
        for (FieldSchema field : object.fields().values()) {
            PropertyDescriptor property = descriptor(bean, field.property());
            if (property == null) {
                continue;
            }
            List<ElementDescriptor> own = new ArrayList<>(List.of(property));
            List<ElementDescriptor> elements = new ArrayList<>();
            for (ContainerElementTypeDescriptor element : property.getConstrainedContainerElementTypes()) {
                if (element.getContainerClass() == Optional.class) {
                    own.add(element);
                    elements.addAll(element.getConstrainedContainerElementTypes());
                } else if (!(field instanceof MapField) || Objects.equals(element.getTypeArgumentIndex(), 1)) {
                    elements.add(element);
                }
            }
            List<ElementDescriptor> both =
                    Stream.concat(own.stream(), elements.stream()).toList();
            if (field instanceof RangeField range) {
                FieldConstraints shared = collect(both, groups).finish(false, null);
                all.put(range, shared);
                range.object().fields().values().forEach(end -> all.put(end, shared));
                continue;
            }
            List<Class<?>> cascaded = cascaded(both, groups);
            // A constraint on an Optional itself says nothing of the value in it.
            boolean optional = field.property().asStored(null) != null;
            all.put(
                    field,
                    collect(optional ? own.subList(1, own.size()) : own, groups).finish(field.isPlural(), cascaded));
            FieldSchema element = field.element();
            if (element != null) {
                all.put(element, collect(elements, groups).finish(element.isPlural(), null));
            }
            ObjectSchema inner = field.inner();
            if (inner != null && cascaded != null) {
                read(validator, inner, cascaded, all);
            }
        }
    }

    /** A constraint on the field {@code isActive} goes by that name, though the property is {@code active}. */
    private static @Nullable PropertyDescriptor descriptor(BeanDescriptor bean, Property property) {
        PropertyDescriptor named = bean.getConstraintsForProperty(property.name());
        return named != null || property.field() == null
                ? named
                : bean.getConstraintsForProperty(property.field().getName());
    }

    /** The groups with which the validator goes on into an object or rows; null if it does not. */
    private static @Nullable List<Class<?>> cascaded(List<ElementDescriptor> elements, List<Class<?>> groups) {
        List<Class<?>> converted = elements.stream()
                .map(CascadableDescriptor.class::cast)
                .filter(CascadableDescriptor::isCascaded)
                .flatMap(cascade -> groups.stream()
                        .<Class<?>>map(group -> cascade.getGroupConversions().stream()
                                .filter(conversion -> conversion.getFrom() == group)
                                .<Class<?>>map(GroupConversionDescriptor::getTo)
                                .findFirst()
                                .orElse(group)))
                .distinct()
                .toList();
        return converted.isEmpty() ? null : converted;
    }

    private static ConstraintCollector collect(List<ElementDescriptor> elements, List<Class<?>> groups) {
        ConstraintCollector collector = new ConstraintCollector();
        for (ElementDescriptor element : elements) {
            element.findConstraints()
                    .unorderedAndMatchingGroups(groups.toArray(Class<?>[]::new))
                    .getConstraintDescriptors()
                    .forEach(collector::add);
        }
        return collector;
    }
}
