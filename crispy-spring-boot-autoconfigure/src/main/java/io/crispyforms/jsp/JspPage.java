package io.crispyforms.jsp;

import io.crispyforms.CrispyException;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.tag.TagDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.JspFragment;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.tags.NestedPathTag;

/** A JSP as it is being run. */
record JspPage(PageContext context) implements HostPage {

    /** The markup of a tag's body or fragment attribute, which is null if the page gave none. */
    static SafeHtml run(@Nullable JspFragment fragment) {
        StringWriter out = new StringWriter();
        try {
            if (fragment != null) {
                fragment.invoke(out);
            }
        } catch (JspException | IOException e) {
            // JSP wraps what a nested tag throws, which would hide a mistake's message.
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException("The body of a crispy: tag failed", e);
        }
        return SafeHtml.trusted(out.toString());
    }

    TagDispatcher tags() {
        WebApplicationContext application =
                RequestContextUtils.findWebApplicationContext(request(), context.getServletContext());
        if (application == null) {
            throw new CrispyException(
                    "The crispy: tags need Spring's application context. Render this JSP as a Spring MVC view.");
        }
        return application.getBean(TagDispatcher.class);
    }

    void write(SafeHtml html) throws IOException {
        html.writeTo(context.getOut());
    }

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
