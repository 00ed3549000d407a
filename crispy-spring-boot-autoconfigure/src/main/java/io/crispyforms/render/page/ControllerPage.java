package io.crispyforms.render.page;

import io.crispyforms.CrispyException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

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

    /** For the request that this thread handles. */
    public static ControllerPage current(Map<String, ? extends @Nullable Object> model) {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current)
                || current.getResponse() == null) {
            throw new CrispyException("A form can be rendered only on the thread that handles a request.");
        }
        return new ControllerPage(current.getRequest(), current.getResponse(), model);
    }
}
