package io.crispyforms.jte;

import io.crispyforms.render.page.ControllerPage;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.tag.TagDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.RequestContextUtils;

/** A jte template as it is being run. */
record JtePage(ControllerPage page) implements HostPage {

    @SuppressWarnings("unchecked") // Our own attribute.
    static JtePage current() {
        Object model = ControllerPage.current(Map.of()).request().getAttribute(ModelKeeper.MODEL);
        return new JtePage(ControllerPage.current(model == null ? Map.of() : (Map<String, Object>) model));
    }

    TagDispatcher tags() {
        return Objects.requireNonNull(
                        RequestContextUtils.findWebApplicationContext(request()),
                        "Render a jte template as a Spring MVC view")
                .getBean(TagDispatcher.class);
    }

    @Override
    public HttpServletRequest request() {
        return page.request();
    }

    @Override
    public HttpServletResponse response() {
        return page.response();
    }

    @Override
    public @Nullable Object variable(String name) {
        return page.variable(name);
    }

    @Override
    public Collection<String> variableNames() {
        return page.variableNames();
    }

    /** A {@code form} is only text to jte, so the request stands in for it. */
    @Override
    public Object formWithoutToken() {
        return request();
    }
}
