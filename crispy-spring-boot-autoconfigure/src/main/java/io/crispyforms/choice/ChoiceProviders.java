package io.crispyforms.choice;

import io.crispyforms.CrispyException;
import io.crispyforms.form.ChoiceProvider;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;

/** Finds the application's bean for a provider class, or else creates one, with its dependencies injected. */
public final class ChoiceProviders {

    private final AutowireCapableBeanFactory beans;
    private final Map<Class<?>, Supplier<ChoiceProvider>> found = new ConcurrentHashMap<>();

    public ChoiceProviders(AutowireCapableBeanFactory beans) {
        this.beans = beans;
    }

    public boolean canSupply(Class<? extends ChoiceProvider> type) {
        return !Modifier.isAbstract(type.getModifiers())
                || (beans instanceof ListableBeanFactory listable
                        && BeanFactoryUtils.beanNamesForTypeIncludingAncestors(listable, type).length > 0);
    }

    public ChoiceProvider get(Class<? extends ChoiceProvider> type) {
        return found.computeIfAbsent(type, key -> find(type)).get();
    }

    private Supplier<ChoiceProvider> find(Class<? extends ChoiceProvider> type) {
        try {
            if (beans.getBeanProvider(type).getIfAvailable() != null) {
                return () -> beans.getBean(type); // Asked for each time, to respect its scope.
            }
            ChoiceProvider created = beans.createBean(type);
            return () -> created;
        } catch (BeansException e) {
            throw new CrispyException(
                    "The choice provider " + type.getName() + " cannot be had: " + e.getMessage()
                            + " Define one bean of that type, or give the class a constructor that Spring can call.",
                    e);
        }
    }
}
