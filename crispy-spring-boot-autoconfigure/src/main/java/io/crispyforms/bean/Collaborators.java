package io.crispyforms.bean;

import io.crispyforms.CrispyException;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;

/** Finds the application's bean for a class that an annotation names, or else creates one, with its dependencies injected. */
public final class Collaborators {
    private final AutowireCapableBeanFactory beans;
    private final Map<Class<?>, Supplier<?>> found = new ConcurrentHashMap<>();

    public Collaborators(AutowireCapableBeanFactory beans) {
        this.beans = beans;
    }

    public AutowireCapableBeanFactory beans() {
        return beans;
    }

    public boolean canSupply(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers())
                || (beans instanceof ListableBeanFactory listable
                        && BeanFactoryUtils.beanNamesForTypeIncludingAncestors(listable, type).length > 0);
    }

    /**
     * The instance to use now.
     *
     * @param role what it is to the form, for an error message
     */
    public <T> T get(Class<T> type, String role) {
        return type.cast(found.computeIfAbsent(type, key -> find(type, role)).get());
    }

    private <T> Supplier<T> find(Class<T> type, String role) {
        try {
            if (beans.getBeanProvider(type).getIfAvailable() != null) {
                return () -> beans.getBean(type); // Asked for each time, to respect its scope.
            }
            T created = beans.createBean(type);
            return () -> created;
        } catch (BeansException e) {
            throw new CrispyException(
                    "The " + role + " " + type.getName() + " cannot be had: " + e.getMessage()
                            + " Define one bean of that type, or give the class a constructor that Spring can call.",
                    e);
        }
    }
}
