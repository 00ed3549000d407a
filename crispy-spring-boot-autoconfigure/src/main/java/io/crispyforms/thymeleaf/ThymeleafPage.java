package io.crispyforms.thymeleaf;

import io.crispyforms.CrispyException;
import io.crispyforms.render.page.HostPage;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.spring6.naming.SpringContextVariableNames;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.web.servlet.IServletWebExchange;

/** A Thymeleaf template as it is being processed. */
record ThymeleafPage(ITemplateContext context) implements HostPage {

    @Override
    public HttpServletRequest request() {
        return (HttpServletRequest) exchange().getNativeRequestObject();
    }

    @Override
    public HttpServletResponse response() {
        return (HttpServletResponse) exchange().getNativeResponseObject();
    }

    @Override
    public @Nullable Object variable(String name) {
        return context.getVariable(name);
    }

    @Override
    public Collection<String> variableNames() {
        return context.getVariableNames();
    }

    @Override
    public @Nullable String enclosingModel() {
        return context.getVariable(SpringContextVariableNames.SPRING_BOUND_OBJECT_EXPRESSION)
                        instanceof IStandardVariableExpression bound
                ? bound.getExpression().strip()
                : null;
    }

    /** {@code th:action} is what makes Thymeleaf add the token. */
    @Override
    public @Nullable Object formWithoutToken() {
        for (IProcessableElementTag tag : context.getElementStack()) {
            if (tag.getElementCompleteName().equalsIgnoreCase("form")) {
                boolean post =
                        tag.hasAttribute("th", "method") || "post".equalsIgnoreCase(tag.getAttributeValue("method"));
                return post && !tag.hasAttribute("th", "action") ? tag : null;
            }
        }
        return null;
    }

    private IServletWebExchange exchange() {
        if (context instanceof IWebContext web && web.getExchange() instanceof IServletWebExchange exchange) {
            return exchange;
        }
        throw new CrispyException("The crispy: tags need a servlet request. Process this template with a WebContext.");
    }
}
