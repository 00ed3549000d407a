package io.crispyforms.binder;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanCopier;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Creator;
import io.crispyforms.bean.Elements;
import io.crispyforms.bean.Property;
import io.crispyforms.bean.Proxies;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.SingleField;
import io.crispyforms.schema.Unbuilt;
import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Puts changed values into one object: through its setters, or into a new instance or a copy.
 *
 * @param changes the outcome for each field that has changed
 */
record ObjectWriter(ObjectSchema schema, FieldSlot slot, Map<FieldSchema, @Nullable Object> changes) {

    /** A new instance, or null if it cannot be made of these values. */
    @Nullable
    Object create(@Nullable Object initial) {
        BeanShape shape = schema.shape();
        Creator creator = shape.creator();
        if (creator == null) {
            throw new CrispyException("Form " + shape.type().getName() + " cannot be created. "
                    + "Supply an instance from an @ModelAttribute method, or use a concrete class.");
        } else if (shape.hasDefaultConstructor()) {
            return writeAll(Objects.requireNonNull(initial), field -> true);
        } else if (hasUnusableArgument(shape)) {
            return null;
        }
        @Nullable Object[] arguments = new Object[creator.parameterCount()];
        try {
            for (Property property : shape.properties().values()) {
                if (property.parameter() >= 0) {
                    arguments[property.parameter()] = argument(property, initial);
                }
            }
            return writeAll(creator.create(arguments), field -> field.property().parameter() < 0);
        } catch (InvocationTargetException e) {
            slot.errors().objectRefused(slot.path(), e.getTargetException());
            return null;
        }
    }

    /** A new object gets empty collections, so that {@code List.copyOf(tags)} in its constructor is safe. */
    private @Nullable Object argument(Property property, @Nullable Object initial) throws InvocationTargetException {
        FieldSchema field = schema.fields().get(property.name());
        Object value;
        if (field != null && changes.containsKey(field)) {
            value = valueOf(field, initial);
        } else if (property.hasDefault()) {
            return Creator.Omitted.ARGUMENT;
        } else {
            value = property.read(initial);
            value = value != null || property.isOptional()
                    ? value
                    : field != null && field.isPlural() ? field.collect(null, List.of()) : property.empty();
        }
        if (value == null && property.isNonNull()) {
            throw new InvocationTargetException(new IllegalStateException("There is no value for " + property.name()));
        }
        return property.asArgument(value);
    }

    /** The object itself or a copy of it, or null if these values cannot be put into either. */
    @Nullable
    Object change(Object loaded) {
        SharedObjects shared = slot.context().shared();
        // Each place gets a bean of its own. An entity is one thing, wherever it stands.
        Object current = shared.contains(loaded) && !isEntity() ? BeanCopier.twin(loaded) : loaded;
        if (shared.contains(current) && contradictsAnotherPlace(shared.asLoaded(current), current)) {
            slot.errors().rejectForm("crispy.invalid.form");
            return null;
        }
        if (changes.keySet().stream().noneMatch(field -> needsCopy(field, current))) {
            return writeAll(current, field -> true);
        }
        BeanShape shape = BeanCopier.shapeOf(current, schema.shape());
        if (shape == null
                || !changes.keySet().stream()
                        .allMatch(field -> field.property().parameter() < 0
                                || field.property().hasSetter()
                                || isArgument(field, shape))) {
            return cannotChange(current);
        } else if (hasUnusableArgument(shape)) {
            return null;
        }
        Map<String, @Nullable Object> arguments = new HashMap<>();
        changes.keySet().stream()
                .filter(field -> isArgument(field, shape))
                .forEach(field -> arguments.put(field.name(), valueOf(field, current)));
        try {
            Object copy = BeanCopier.copy(shape, current, arguments);
            if (copy != null && shape.isManaged()) {
                BeanCopier.writeBack(copy, current);
                return writeAll(current, field -> !isArgument(field, shape) || changes.get(field) instanceof Collected);
            }
            return copy == null ? cannotChange(current) : writeAll(copy, field -> !isArgument(field, shape));
        } catch (InvocationTargetException e) {
            slot.errors().objectRefused(slot.path(), e.getTargetException());
            return null;
        }
    }

    private boolean contradictsAnotherPlace(Object asLoaded, Object current) {
        return changes.keySet().stream().filter(SingleField.class::isInstance).anyMatch(field -> {
            Object now = field.property().read(current);
            return !Objects.equals(now, field.property().read(asLoaded)) && !Objects.equals(now, changes.get(field));
        });
    }

    /** A bean that was changed in place needs no new owner, and JPA must keep tracking an entity and its collections. */
    @SuppressWarnings("ReferenceEquality")
    private boolean needsCopy(FieldSchema field, Object current) {
        Property property = field.property();
        if (property.hasSetter() || property.parameter() < 0) {
            return false;
        }
        Object outcome = changes.get(field);
        Object held = property.read(current);
        if (outcome instanceof Collected collected && isEntity()) {
            return collected.usable() && !changeInPlace(property, current, collected);
        }
        return outcome == null || outcome != held;
    }

    private boolean isEntity() {
        return !schema.shape().ids().isEmpty() && !schema.shape().type().isRecord();
    }

    private static boolean isArgument(FieldSchema field, BeanShape shape) {
        Property property = shape.properties().get(field.name());
        return property != null && property.parameter() >= 0;
    }

    private boolean hasUnusableArgument(BeanShape shape) {
        return changes.entrySet().stream()
                .anyMatch(change -> isUnusable(change.getValue()) && isArgument(change.getKey(), shape));
    }

    private @Nullable Object cannotChange(Object current) {
        LogFactory.getLog("io.crispyforms")
                .warn(
                        "The post cannot change '" + slot.path() + "' without losing part of it: a "
                                + Proxies.userClass(current.getClass()).getName()
                                + " has neither setters nor one constructor that takes its properties by name and keeps them as they are. Give it either.");
        slot.errors().rejectForm("crispy.cannotChange");
        return null;
    }

    private @Nullable Object valueOf(FieldSchema field, @Nullable Object owner) {
        Object outcome = changes.get(field);
        if (outcome instanceof Collected collected) {
            return field.property().isOptional() && ObjectUtils.isEmpty(collected.shown())
                    ? null
                    : collected.create(field, field.property().read(owner));
        }
        return outcome;
    }

    private static boolean isUnusable(@Nullable Object outcome) {
        return outcome instanceof Unbuilt || (outcome instanceof Collected collected && !collected.usable());
    }

    private Object writeAll(Object bean, Predicate<FieldSchema> wanted) {
        changes.forEach((field, outcome) -> {
            if (wanted.test(field)) {
                write(field, bean, outcome);
            }
        });
        // A setter may clear a field that depends on it, as a country does its city.
        changes.forEach((field, outcome) -> {
            if (outcome != null && field.showsPresence() && wanted.test(field) && isLost(field, bean)) {
                write(field, bean, outcome);
            }
        });
        return bean;
    }

    private boolean isLost(FieldSchema field, Object bean) {
        Property property = field.property();
        return changes.size() > 1
                && property.hasSetter()
                && property.field() != null
                && property.readField(bean) == null
                && !slot.context()
                        .result()
                        .hasFieldErrors(slot.path().child(field.name()).text());
    }

    @SuppressWarnings("ReferenceEquality")
    private void write(FieldSchema field, Object bean, @Nullable Object outcome) {
        Property property = field.property();
        if (isUnusable(outcome)) {
            slot.input()
                    .addStandIn(
                            slot.path().child(field.name()),
                            outcome instanceof Collected collected ? collected.shown() : outcome);
            return;
        } else if (outcome instanceof Collected collected) {
            // JPA tracks the collection that it loaded, so that one is changed and no new one is set.
            boolean tracked = slot.context().isPreloaded()
                    && (field.element() != null || isEntity())
                    && !property.isOptional()
                    && !slot.context().shared().contains(property.read(bean));
            if ((tracked || !property.hasSetter()) && changeInPlace(property, bean, collected)) {
                return;
            }
        }
        Object value = valueOf(field, bean);
        if (property.hasSetter()) {
            try {
                Object tracked =
                        outcome instanceof Collected && schema.shape().isManaged() ? property.readField(bean) : null;
                property.write(bean, value);
                keepTracked(property, bean, tracked);
            } catch (InvocationTargetException e) {
                slot.errors().rejectBySetter(slot.path().child(field.name()), value, e.getTargetException());
            }
        } else if (value != property.read(bean)) {
            throw new CrispyException(
                    "The field '" + field.path() + "' of " + bean.getClass().getName()
                            + " has no setter, and its getter returns nothing that can be changed. Add a setter, or mark it @CrispyField(readOnly = true).");
        }
    }

    /** Behind a read-only getter, a plain setter drops the collection that JPA tracks. That one gets the new rows. */
    @SuppressWarnings("ReferenceEquality")
    private static void keepTracked(Property property, Object bean, @Nullable Object tracked) {
        Object given = tracked instanceof Collection ? property.readField(bean) : null;
        if (given != null
                && given != tracked
                && Elements.refill((Collection<?>) Objects.requireNonNull(tracked), Elements.of(given))) {
            ReflectionUtils.setField(Objects.requireNonNull(property.field()), Proxies.target(bean), tracked);
        }
    }

    /** A getter that hands out a copy each time gives nothing to change. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean changeInPlace(Property property, Object bean, Collected collected) {
        Object held = property.read(bean);
        return held != null
                && collected.applyTo(held)
                && (held == property.read(bean)
                        || (collected instanceof Collected.Rows rows
                                && Elements.same(property.read(bean), rows.shown())));
    }
}
