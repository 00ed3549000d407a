package io.crispyforms.freemarker;

import freemarker.core.Environment;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateHTMLOutputModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.utility.DeepUnwrap;
import io.crispyforms.CrispyException;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.page.ControllerPage;
import io.crispyforms.render.page.HostPage;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A FreeMarker template as it is being run. */
record FreeMarkerPage(Environment env, HttpServletRequest request, HttpServletResponse response) implements HostPage {

    static FreeMarkerPage of(Environment env) {
        ControllerPage current = ControllerPage.current(Map.of());
        return new FreeMarkerPage(env, current.request(), current.response());
    }

    /** Markup that the template has captured stays markup. */
    static @Nullable Object unwrap(@Nullable TemplateModel model) throws TemplateModelException {
        if (model instanceof TemplateHTMLOutputModel markup) {
            return SafeHtml.trusted(HTMLOutputFormat.INSTANCE.getMarkupString(markup));
        }
        return model == null ? null : DeepUnwrap.permissiveUnwrap(model);
    }

    @Override
    public @Nullable Object variable(String name) {
        try {
            Object own = unwrap(env.getVariable(name));
            return own != null ? own : request.getAttribute(name);
        } catch (TemplateModelException e) {
            throw new CrispyException("FreeMarker cannot read the variable '" + name + "'.", e);
        }
    }

    @Override
    public Collection<String> variableNames() {
        try {
            Set<?> names = env.getKnownVariableNames();
            return names.stream()
                    .map(Object::toString)
                    .filter(name ->
                            !env.getConfiguration().getSharedVariableNames().contains(name))
                    .toList();
        } catch (TemplateModelException e) {
            throw new CrispyException("FreeMarker cannot list its variables.", e);
        }
    }

    /** A {@code form} is only text to FreeMarker, so the page stands in for it. */
    @Override
    public Object formWithoutToken() {
        return env;
    }
}
