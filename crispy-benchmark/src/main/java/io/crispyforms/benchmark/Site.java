package io.crispyforms.benchmark;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import java.io.CharArrayWriter;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.catalina.Globals;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.servlet.ConfigurableServletWebServerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.FileSystemUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.view.InternalResourceView;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

/** A running Boot application with Thymeleaf and JSP, whose handlers and views are called without a socket. */
public final class Site implements AutoCloseable {

    private final ConfigurableApplicationContext context;
    private final ServletContext servletContext;
    private final LocaleResolver locales = new AcceptHeaderLocaleResolver();
    private final CharArrayWriter page = new CharArrayWriter();
    private final Path root;

    /** @param files templates and JSPs by their path */
    public Site(Map<String, String> files, Class<?>... more) throws IOException {
        root = Files.createTempDirectory("crispy-benchmark");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(root.resolve(file.getKey()).getParent());
            Files.writeString(root.resolve(file.getKey()), file.getValue());
        }
        context = builder(Application.class)
                .sources(more)
                .properties(
                        "spring.thymeleaf.prefix=" + root.toUri(),
                        "server.servlet.jsp.init-parameters.development=false",
                        "root=" + root)
                .run();
        servletContext = Objects.requireNonNull(((WebApplicationContext) context).getServletContext());
    }

    static SpringApplicationBuilder builder(Class<?>... sources) {
        return new SpringApplicationBuilder(sources)
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "spring.main.banner-mode=off",
                        "logging.level.root=error",
                        "spring.thymeleaf.check-template-location=false");
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public URI url(String path) {
        return URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path);
    }

    View view(String name) throws Exception {
        return name.endsWith(".jsp")
                ? new InternalResourceView("/" + name)
                : context.getBean(ThymeleafViewResolver.class).resolveViewName(name, Locale.ENGLISH);
    }

    /** Renders into a buffer that is used again, as a server's is. */
    CharArrayWriter render(View view, Map<String, ?> model) throws Exception {
        page.reset();
        PrintWriter writer = new PrintWriter(page);
        view.render(model, request("GET"), new MockHttpServletResponse() {
            @Override
            public PrintWriter getWriter() {
                return writer;
            }

            @Override
            public void sendError(int status, String message) {
                throw new IllegalStateException(status + ": " + message);
            }
        });
        return page;
    }

    MockHttpServletRequest request(String method) {
        MockHttpServletRequest request = new MockHttpServletRequest(servletContext, method, "/form") {
            @Override
            public RequestDispatcher getRequestDispatcher(String path) {
                return servletContext.getRequestDispatcher(path);
            }
        };
        request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
        request.setAttribute(DispatcherServlet.LOCALE_RESOLVER_ATTRIBUTE, locales);
        request.setAttribute(
                Globals.DISPATCHER_TYPE_ATTR, DispatcherType.REQUEST); // Without it Tomcat does not forward.
        return request;
    }

    /** Posts a case to a handler that takes the given class, each time that it is called, and gives the model. */
    Callable<Map<String, Object>> post(Case form, Class<?> type) throws NoSuchMethodException {
        HandlerMethod handler = new HandlerMethod(new Handlers(), "take", type, BindingResult.class);
        RequestMappingHandlerAdapter adapter = context.getBean(RequestMappingHandlerAdapter.class);
        MockHttpServletRequest request = request("POST");
        request.setParameters(form.parameters());
        MockHttpServletResponse response = new MockHttpServletResponse();
        return () -> adapter.handle(request, response, handler).getModel();
    }

    @Override
    public void close() throws IOException {
        context.close();
        FileSystemUtils.deleteRecursively(root);
    }

    @EnableAutoConfiguration
    static class Application {

        /** Every page is open, and every form gets a CSRF token. */
        @Bean
        SecurityFilterChain security(HttpSecurity http) {
            return http.build();
        }

        @Bean
        WebServerFactoryCustomizer<ConfigurableServletWebServerFactory> documentRoot(Environment environment) {
            return factory -> factory.setDocumentRoot(new File(environment.getRequiredProperty("root")));
        }
    }
}
