package io.crispyforms.jsp;

import io.crispyforms.render.Page;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.jsp.PageContext;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.tags.NestedPathTag;

/** A JSP as it is being run. */
record JspPage(PageContext context) implements Page {

    @Override
    public HttpServletRequest request() {
        return (HttpServletRequest) context.getRequest();
    }

    @Override
    public HttpServletResponse response() {
        return (HttpServletResponse) context.getResponse();
    }

    @Override
    public @Nullable Object variable(String name) {
        Object local = context.getAttribute(name);
        return local != null ? local : request().getAttribute(name);
    }

    @Override
    public Collection<String> variableNames() {
        Set<String> names = new HashSet<>(Collections.list(context.getAttributeNamesInScope(PageContext.PAGE_SCOPE)));
        names.addAll(Collections.list(request().getAttributeNames()));
        return names;
    }

    @Override
    public @Nullable String enclosingModel() {
        return request().getAttribute(NestedPathTag.NESTED_PATH_VARIABLE_NAME) instanceof String path
                        && path.endsWith(".")
                ? path.substring(0, path.length() - 1)
                : null;
    }

    /** {@code form:form} has a token. A plain {@code form} is only text to JSP, so the page stands in for it. */
    @Override
    public @Nullable Object formWithoutToken() {
        return enclosingModel() == null ? context : null;
    }
}
