package io.crispyforms.schema;

import io.crispyforms.constraint.ConstraintCollector;
import io.crispyforms.constraint.FieldConstraints;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.GroupConversionDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.time.Clock;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@link FieldConstraints} from the validator's own metadata, so that XML mappings, inheritance, groups and composed
 * constraints count exactly as they do on the server. An object that is not validated gets no rules.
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
            Validator validator, ObjectSchema object, List<Class<?>> groups, Map<FieldSchema, FieldConstraints> all) {
        BeanDescriptor bean = validator.getConstraintsForClass(object.shape().type());
        for (FieldSchema field : object.fields().values()) {
            PropertyDescriptor property = bean.getConstraintsForProperty(field.name());
            if (property == null) {
                continue;
            }
            List<ElementDescriptor> elements = List.copyOf(property.getConstrainedContainerElementTypes());
            List<ElementDescriptor> both =
                    Stream.concat(Stream.of(property), elements.stream()).toList();
            List<CascadableDescriptor> cascades = both.stream()
                    .map(CascadableDescriptor.class::cast)
                    .filter(CascadableDescriptor::isCascaded)
                    .toList();
            ObjectSchema inner = field.inner();
            if (field instanceof RangeField range) {
                FieldConstraints shared = collect(both, groups).finish(false, false);
                all.put(range, shared);
                range.object().fields().values().forEach(end -> all.put(end, shared));
                continue;
            }
            all.put(field, collect(List.of(property), groups).finish(field.isPlural(), !cascades.isEmpty()));
            FieldSchema element = field.element();
            if (element != null) {
                all.put(element, collect(elements, groups).finish(false, false));
            }
            if (inner != null) {
                cascades.forEach(cascade -> read(validator, inner, converted(groups, cascade), all));
            }
        }
    }

    private static List<Class<?>> converted(List<Class<?>> groups, CascadableDescriptor cascade) {
        return groups.stream()
                .<Class<?>>map(group -> cascade.getGroupConversions().stream()
                        .filter(conversion -> conversion.getFrom() == group)
                        .<Class<?>>map(GroupConversionDescriptor::getTo)
                        .findFirst()
                        .orElse(group))
                .toList();
    }

    private static ConstraintCollector collect(List<ElementDescriptor> elements, List<Class<?>> groups) {
        ConstraintCollector constraints = new ConstraintCollector();
        for (ElementDescriptor element : elements) {
            element.findConstraints()
                    .unorderedAndMatchingGroups(groups.toArray(Class<?>[]::new))
                    .getConstraintDescriptors()
                    .forEach(constraints::add);
        }
        return constraints;
    }
}
