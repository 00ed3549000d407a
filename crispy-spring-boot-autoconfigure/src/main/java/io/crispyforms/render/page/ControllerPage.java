package io.crispyforms.render.page;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands for a page where there is no view, as when a controller renders a form itself. */
public record ControllerPage(
        HttpServletRequest request, HttpServletResponse response, Map<String, ? extends @Nullable Object> model)
        implements HostPage {
    @Override
    public @Nullable Object variable(String name) {
        return model.containsKey(name) ? model.get(name) : request.getAttribute(name);
    }

    @Override
    public Collection<String> variableNames() {
        return model.keySet();
    }
}
