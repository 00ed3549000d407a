package io.crispyforms.bean;

import io.crispyforms.CrispyException;
import io.crispyforms.path.PropertyPath;
import java.beans.PropertyDescriptor;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.core.KotlinDetector;
import org.springframework.util.ObjectUtils;

/** Follows a path through any objects, lists and maps. */
public final class PathReader {

    private PathReader() {}

    /**
     * Null where anything on the way is null or missing.
     *
     * @param head the value of the path's first name
     * @param reader who asks, to start an error message
     */
    public static @Nullable Object read(@Nullable Object head, PropertyPath path, String reader) {
        List<PropertyPath.Step> steps = path.steps();
        Object value = ObjectUtils.unwrapOptional(head);
        for (int i = 1; i < steps.size() && value != null; i++) {
            value = ObjectUtils.unwrapOptional(step(value, steps.get(i), reader));
        }
        return value;
    }

    private static @Nullable Object step(Object owner, PropertyPath.Step step, String reader) {
        String name = step.text();
        Long index = step.index();
        if (owner instanceof Map<?, ?> map) {
            return map.get(name);
        } else if (owner instanceof PropertyValues standIn) {
            return standIn.values().get(name);
        } else if (index != null && (owner instanceof Collection || ObjectUtils.isArray(owner))) {
            List<@Nullable Object> elements = Elements.of(owner);
            return index < elements.size() ? elements.get(index.intValue()) : null;
        }
        Property property = BeanShape.hasProperties(owner.getClass()) && KotlinDetector.isKotlinType(owner.getClass())
                ? BeanShape.ofInstance(owner).properties().get(name)
                : null;
        if (property != null) {
            return property.read(owner); // Spring cannot read a value class or an unset lateinit.
        }
        BeanWrapper bean = new BeanWrapperImpl(owner);
        if (name.equalsIgnoreCase("class") || !bean.isReadableProperty(name)) {
            List<String> known = Stream.of(bean.getPropertyDescriptors())
                    .map(PropertyDescriptor::getName)
                    .filter(other -> !other.equals("class"))
                    .toList();
            throw CrispyException.unknown(
                    reader + " reads from " + owner.getClass().getName() + " the unknown property",
                    name,
                    "Properties",
                    known);
        }
        return bean.getPropertyValue(name);
    }
}
