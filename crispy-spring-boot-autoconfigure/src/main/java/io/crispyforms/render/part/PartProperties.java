package io.crispyforms.render.part;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * A part as its template sees it. Thymeleaf reads a map in half the time that it takes to find and vet a getter, and
 * a template for a part may run a thousand times on one page.
 */
final class PartProperties extends AbstractMap<String, @Nullable Object> {

    /** Holds only the library's own few classes. */
    private static final Map<Class<?>, Map<String, Method>> GETTERS = new ConcurrentHashMap<>();

    private final Record part;
    private final Map<String, Method> getters;
    private final Map<String, Object> more;

    PartProperties(Record part, Map<String, Object> more) {
        this.part = part;
        this.getters = GETTERS.computeIfAbsent(part.getClass(), PartProperties::getters);
        this.more = more;
    }

    private static Map<String, Method> getters(Class<?> type) {
        Map<String, Method> getters = new LinkedHashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            getters.put(component.getName(), component.getAccessor());
        }
        for (Method method : type.getMethods()) {
            if (method.getName().matches("is[A-Z].*")) {
                getters.put(StringUtils.uncapitalize(method.getName().substring(2)), method);
            }
        }
        return getters;
    }

    @Override
    public boolean containsKey(Object name) {
        return getters.containsKey(name) || more.containsKey(name);
    }

    @Override
    public @Nullable Object get(Object name) {
        Method getter = getters.get(name);
        return getter == null ? more.get(name) : ReflectionUtils.invokeMethod(getter, part);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(more);
        getters.keySet().forEach(name -> all.put(name, get(name)));
        return all.entrySet();
    }
}
