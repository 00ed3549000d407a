package io.crispyforms.support;

import io.crispyforms.CrispyException;
import io.crispyforms.layout.FormHelper;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/**
 * A real Boot application on a free loopback port, with nothing but auto-configuration and what a test gives it. It
 * uses no class that moved between Boot 3 and 4, so the tests run on both.
 */
public final class TestApp implements AutoCloseable {

    private static final AtomicInteger COUNTER = new AtomicInteger();
    private static TestApp shared;

    private final ConfigurableApplicationContext context;
    private final MockMvc mvc;

    private TestApp(ConfigurableApplicationContext context) {
        this.context = context;
        this.mvc = MockMvcBuilders.webAppContextSetup((WebApplicationContext) context)
                .build();
    }

    /** The application with no properties and no beans of a test's. It is started once, and must not be closed. */
    public static synchronized TestApp shared() {
        if (shared == null) {
            shared = start();
        }
        return shared;
    }

    /** Each argument is a class to register as a bean or configuration, or a {@code "name=value"} property. */
    public static TestApp start(Object... classesAndProperties) {
        SpringApplicationBuilder builder = new SpringApplicationBuilder(Base.class)
                .web(WebApplicationType.SERVLET)
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "server.shutdown=immediate",
                        "spring.main.banner-mode=off",
                        "logging.level.root=warn",
                        "logging.level.org.thymeleaf.TemplateEngine=off", // It logs what it also throws.
                        "logging.level.org.apache.tomcat.util.scan=error",
                        "spring.thymeleaf.check-template-location=false",
                        "spring.freemarker.check-template-location=false",
                        "spring.jmx.enabled=false");
        for (Object given : classesAndProperties) {
            if (given instanceof Class<?> type) {
                builder.sources(type);
            } else {
                builder.properties((String) given);
            }
        }
        return new TestApp(builder.run());
    }

    public MockMvc mvc() {
        return mvc;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** The address of a path on the running server. */
    public String url(String path) {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path;
    }

    /** Registers a Thymeleaf template under a name. */
    public void template(String name, String source) {
        bean(InlineTemplates.class).sources.put(name, source);
    }

    /** Registers a Thymeleaf template, and returns its view name. */
    public String view(String source) {
        String name = "inline-" + COUNTER.incrementAndGet();
        template(name, source);
        return name;
    }

    /** Serves a template with a model, and returns the path. */
    public String serve(String source, Map<String, ?> model) {
        return serveView(view(source), model);
    }

    /** Serves a view with a model, and returns the path. */
    public String serveView(String view, Map<String, ?> model) {
        return map(new FixedPage(view, model), "page", RequestMethod.GET, "/page" + COUNTER.incrementAndGet());
    }

    /** Gives a controller for one form class a path: {@code app.mount(new FormEndpoint<Signup>() {})}. */
    public <T> FormEndpoint<T> mount(FormEndpoint<T> endpoint) {
        String path = "/form" + COUNTER.incrementAndGet();
        map(endpoint, "show", RequestMethod.GET, path);
        map(endpoint, "save", RequestMethod.POST, path);
        endpoint.mounted(this, path);
        return endpoint;
    }

    /** {@code <crispy:form>} for an object under the name "form". */
    public Document render(Object form) {
        return render(form, FormHelper.create());
    }

    public Document render(Object form, FormHelper helper) {
        return page("<crispy:form model=\"form\" helper=\"${helper}\"/>", Map.of("form", form, "helper", helper));
    }

    public Document page(String source, Map<String, ?> model) {
        return parse(MockMvcRequestBuilders.get(serve(source, model)));
    }

    public Document parse(RequestBuilder request) {
        return Jsoup.parse(html(request));
    }

    /** The body of the answer. A mistake that the library reports is thrown as itself, not wrapped. */
    public String html(RequestBuilder request) {
        try {
            return mvc.perform(request).andReturn().getResponse().getContentAsString(StandardCharsets.UTF_8);
        } catch (Exception e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof CrispyException mistake) {
                    throw mistake;
                }
            }
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        context.close();
    }

    private String map(Object handler, String methodName, RequestMethod method, String path) {
        RequestMappingHandlerMapping mapping =
                context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
        Method target = Stream.of(handler.getClass().getMethods())
                .filter(one -> one.getName().equals(methodName) && !one.isBridge())
                .findFirst()
                .orElseThrow();
        mapping.registerMapping(
                RequestMappingInfo.paths(path)
                        .methods(method)
                        .options(mapping.getBuilderConfiguration())
                        .build(),
                handler,
                target);
        return path;
    }

    /** A handler that always shows the same view and model. */
    public record FixedPage(String view, Map<String, ?> model) {

        public ModelAndView page() {
            return new ModelAndView(view, model);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Base {

        @Bean
        InlineTemplates inlineTemplates() {
            return new InlineTemplates();
        }
    }

    static class InlineTemplates extends AbstractConfigurableTemplateResolver {

        final Map<String, String> sources = new ConcurrentHashMap<>();

        InlineTemplates() {
            setOrder(1);
        }

        @Override
        protected ITemplateResource computeTemplateResource(
                IEngineConfiguration configuration,
                String owner,
                String template,
                String resource,
                String encoding,
                Map<String, Object> attributes) {
            return sources.containsKey(template) ? new StringTemplateResource(sources.get(template)) : null;
        }
    }
}
