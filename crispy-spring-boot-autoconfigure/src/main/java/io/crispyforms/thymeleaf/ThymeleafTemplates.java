package io.crispyforms.thymeleaf;

import io.crispyforms.CrispyException;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.Templates;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.support.RequestContext;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.WebEngineContext;
import org.thymeleaf.spring6.context.webmvc.SpringWebMvcThymeleafRequestContext;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.spring6.naming.SpringContextVariableNames;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.ITemplateResolver;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import org.thymeleaf.templateresolver.TemplateResolution;
import org.thymeleaf.util.FastStringWriter;
import org.thymeleaf.web.IWebExchange;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** Renders override templates and fragments through the application's own engine, for pages of any technology. */
public final class ThymeleafTemplates implements Templates {

    private final ITemplateEngine engine;
    private final ApplicationContext application;
    private final @Nullable ConversionService conversions;
    private final boolean cache;

    /** Names come from packs and parts, so there are few. */
    private final Map<String, Boolean> known = new ConcurrentHashMap<>();

    /**
     * Renders through an engine.
     *
     * @param cache false to look for a template at each render, as under devtools
     */
    public ThymeleafTemplates(
            ITemplateEngine engine,
            ApplicationContext application,
            @Nullable ConversionService conversions,
            boolean cache) {
        this.engine = engine;
        this.application = application;
        this.conversions = conversions;
        this.cache = cache;
    }

    @Override
    public boolean exists(String name) {
        return cache ? known.computeIfAbsent(name, this::resolves) : resolves(name);
    }

    @Override
    public boolean reloads() {
        return !cache;
    }

    private boolean resolves(String name) {
        IEngineConfiguration configuration = engine.getConfiguration();
        for (ITemplateResolver resolver : configuration.getTemplateResolvers()) {
            // That one takes any name for the template's content.
            TemplateResolution found = resolver instanceof StringTemplateResolver
                    ? null
                    : resolver.resolveTemplate(configuration, null, name, null);
            if (found != null && found.getTemplateResource().exists()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public SafeHtml render(String reference, HostPage page, Map<String, ?> variables) {
        String[] split = StringUtils.split(reference, "::");
        String name = (split == null ? reference : split[0]).strip();
        if (!exists(name)) {
            throw new CrispyException("There is no template '" + name
                    + "'. Name it as a controller names a view, without the folder 'templates' and the suffix.");
        }
        boolean own = page instanceof ThymeleafPage;
        IEngineContext context =
                page instanceof ThymeleafPage thymeleaf ? (IEngineContext) thymeleaf.context() : contextFor(page);
        Set<String> selectors = split == null ? null : Set.of(split[1].strip());
        FastStringWriter out = new FastStringWriter(512);
        context.increaseLevel(); // Web variables are request attributes, which this restores afterwards.
        try {
            if (!own) {
                context.setVariables(springVariables(page));
            }
            variables.forEach(context::setVariable);
            engine.process(new TemplateSpec(name, selectors, TemplateMode.HTML, null), context, out);
            if (selectors != null && out.toString().isEmpty() && selectsNothing(context, name, selectors)) {
                throw new CrispyException("'" + reference
                        + "' finds no fragment in that template. Give the name in its th:fragment, without arguments.");
            }
        } finally {
            context.decreaseLevel();
        }
        return SafeHtml.trusted(out.toString().strip());
    }

    /** Every parsed template has a start and an end event. */
    private boolean selectsNothing(IEngineContext context, String name, Set<String> selectors) {
        return engine.getConfiguration()
                        .getTemplateManager()
                        .parseStandalone(context, name, selectors, TemplateMode.HTML, true, true)
                        .size()
                <= 2;
    }

    private IEngineContext contextFor(HostPage page) {
        HttpServletRequest request = page.request();
        IWebExchange exchange = JakartaServletWebApplication.buildApplication(request.getServletContext())
                .buildExchange(request, page.response());
        return new WebEngineContext(
                engine.getConfiguration(), null, null, exchange, RequestContextUtils.getLocale(request), Map.of());
    }

    /** The page's variables, and those that Spring's Thymeleaf view would have added. */
    private Map<String, @Nullable Object> springVariables(HostPage page) {
        Map<String, @Nullable Object> variables = new HashMap<>();
        page.variableNames().forEach(name -> variables.put(name, page.variable(name)));
        variables.keySet().removeAll(Set.of("session", "param", "application"));
        HttpServletRequest request = page.request();
        RequestContext spring =
                new RequestContext(request, page.response(), request.getServletContext(), new HashMap<>(variables));
        variables.put(SpringContextVariableNames.SPRING_REQUEST_CONTEXT, spring);
        variables.put(
                SpringContextVariableNames.THYMELEAF_REQUEST_CONTEXT,
                new SpringWebMvcThymeleafRequestContext(spring, request));
        variables.put(
                ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME,
                new ThymeleafEvaluationContext(application, conversions));
        return variables;
    }
}
