package io.crispyforms.bean;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Calls a Java constructor.
 *
 * @param defaults the methods in which Lombok keeps the initial values of a class with a builder, by property
 */
record JavaCreator(Constructor<?> constructor, Map<String, Method> defaults) implements Creator {

    static JavaCreator of(Constructor<?> constructor, List<String> parameters) {
        Map<String, Method> defaults = new HashMap<>();
        for (String name : parameters) {
            Method method = ReflectionUtils.findMethod(constructor.getDeclaringClass(), "$default$" + name);
            if (method != null && method.trySetAccessible()) {
                defaults.put(name, method);
            }
        }
        return new JavaCreator(constructor, defaults);
    }

    @Override
    public int parameterCount() {
        return constructor.getParameterCount();
    }

    @Override
    public Object create(@Nullable Object[] arguments) throws InvocationTargetException {
        try {
            return BeanUtils.instantiateClass(constructor, arguments);
        } catch (BeanInstantiationException e) {
            throw new InvocationTargetException(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    @Override
    public @Nullable PropertyValues initialValues() {
        if (defaults.isEmpty()) {
            return null;
        }
        Map<String, @Nullable Object> values = new HashMap<>();
        defaults.forEach(
                (name, method) -> values.put(name, Wrappers.unwrap(ReflectionUtils.invokeMethod(method, null))));
        return () -> values;
    }
}
