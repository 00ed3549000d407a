package io.crispyforms.schema;

import io.crispyforms.schema.FieldSchema.Kind;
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
 * Reads {@link Rules} from the validator's own metadata, so that XML mappings, inheritance, groups and composed
 * constraints count exactly as they do on the server. An object that is not validated gets no rules.
 */
final class RuleReader {

    private final Supplier<@Nullable Validator> validator;

    RuleReader(Supplier<@Nullable Validator> validator) {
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

    Map<FieldSchema, Rules> read(ObjectSchema root, List<Class<?>> groups) {
        Map<FieldSchema, Rules> all = new HashMap<>();
        Validator available = validator.get();
        if (available != null) {
            read(available, root, groups.isEmpty() ? List.of(Default.class) : groups, all);
        }
        return all;
    }

    private static void read(
            Validator validator, ObjectSchema object, List<Class<?>> groups, Map<FieldSchema, Rules> all) {
        BeanDescriptor bean = validator.getConstraintsForClass(object.shape().type());
        for (FieldSchema field : object.fields().values()) {
            PropertyDescriptor property = bean.getConstraintsForProperty(field.name());
            if (property == null) {
                continue;
            }
            List<ElementDescriptor> elements = List.copyOf(property.getConstrainedContainerElementTypes());
            List<ElementDescriptor> both =
                    Stream.concat(Stream.of(property), elements.stream()).toList();
            Rules rules = rules(field.kind() == Kind.RANGE ? both : List.of(property), groups);
            if (field.isPlural()) {
                // An emptied collection is not null, so @NotNull asks nothing of the visitor.
                rules.minSize = Math.max(rules.minSize, rules.notEmpty ? 1 : 0);
                rules.required = rules.minSize > 0;
            }
            all.put(field, rules);
            if (field.kind() == Kind.LIST) {
                all.put(field.row(), rules(elements, groups));
            }
            ObjectSchema inner = field.inner();
            if (inner != null && field.kind() == Kind.RANGE) {
                inner.fields().values().forEach(end -> all.put(end, rules));
            } else if (inner != null) {
                for (ElementDescriptor element : both) {
                    if (element instanceof CascadableDescriptor cascade && cascade.isCascaded()) {
                        rules.cascaded = true;
                        read(validator, inner, converted(groups, cascade), all);
                    }
                }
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

    private static Rules rules(List<ElementDescriptor> elements, List<Class<?>> groups) {
        ConstraintRules rules = new ConstraintRules();
        for (ElementDescriptor element : elements) {
            element.findConstraints()
                    .unorderedAndMatchingGroups(groups.toArray(Class<?>[]::new))
                    .getConstraintDescriptors()
                    .forEach(rules::add);
        }
        return rules.finish();
    }
}
