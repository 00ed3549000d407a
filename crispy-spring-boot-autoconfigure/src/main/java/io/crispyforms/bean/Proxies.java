package io.crispyforms.bean;

import io.crispyforms.form.CrispyForm;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.util.ReflectionUtils;

/** Sees through the proxies of Spring, Hibernate and the JDK. */
public final class Proxies {

    private Proxies() {}

    /** The class that the application wrote. */
    public static Class<?> userClass(Class<?> type) {
        if (Proxy.isProxyClass(type)) {
            return Stream.of(type.getInterfaces())
                    .filter(face -> face.isAnnotationPresent(CrispyForm.class))
                    .findFirst()
                    .orElse(type.getInterfaces()[0]);
        }
        String name = type.getName();
        boolean generated = name.contains("$$") || name.contains("$HibernateProxy") || name.contains("$ByteBuddy$");
        return generated && type.getSuperclass() != Object.class ? userClass(type.getSuperclass()) : type;
    }

    /** The entity behind a Hibernate proxy, whose own fields are all empty. Any other object is returned as it is. */
    public static Object target(Object object) {
        Class<?> type = object.getClass();
        Method initializer = type.getName().contains("$HibernateProxy")
                ? ReflectionUtils.findMethod(type, "getHibernateLazyInitializer")
                : null;
        Method implementation = initializer == null
                ? null
                : ReflectionUtils.findMethod(initializer.getReturnType(), "getImplementation");
        if (initializer == null || implementation == null) {
            return object;
        }
        initializer.trySetAccessible();
        return Objects.requireNonNull(
                ReflectionUtils.invokeMethod(implementation, ReflectionUtils.invokeMethod(initializer, object)));
    }
}
