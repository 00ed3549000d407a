package io.crispyforms.render.tag;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Asks the application's {@code CsrfTokenRequestHandler} how it reads a header. The default one wants the masked token that
 * pages get, and that of {@code csrf.spa()} wants it unmasked. Nothing in a request tells them apart. It works by reflection,
 * as the library does not depend on Spring Security.
 *
 * @param token the {@code CsrfToken} that pages get
 * @param value its text
 */
record CsrfProbe(HttpServletRequest request, Object token, String value) {

    private static final String PACKAGE = "org.springframework.security.web.";

    /** Whether the handler unmasks the parameter, but takes the header as it is. False if it cannot be found. */
    boolean headerIsUnmasked(String header, String parameter) {
        try {
            Object filter = filter();
            if (filter == null) {
                return false;
            }
            Field field = type("csrf.CsrfFilter").getDeclaredField("requestHandler");
            ReflectionUtils.makeAccessible(field);
            Object handler = field.get(filter);
            Method resolve = type("csrf.CsrfTokenRequestResolver")
                    .getMethod("resolveCsrfTokenValue", HttpServletRequest.class, type("csrf.CsrfToken"));
            return value.equals(resolve.invoke(handler, carrying(header, ""), token))
                    && !value.equals(resolve.invoke(handler, carrying("", parameter), token));
        } catch (ReflectiveOperationException | RuntimeException e) {
            LogFactory.getLog("io.crispyforms")
                    .debug("The CSRF handler cannot be asked, so headers get the page's token.", e);
            return false;
        }
    }

    /** The filter of the chain that this request went through, or else one that is a bean by itself. */
    private @Nullable Object filter() throws ReflectiveOperationException {
        ApplicationContext context = RequestContextUtils.findWebApplicationContext(request);
        if (context == null) {
            return null;
        }
        Class<?> filterType = type("csrf.CsrfFilter");
        Class<?> chainType = type("SecurityFilterChain");
        Method matches = chainType.getMethod("matches", HttpServletRequest.class);
        for (Object chain : context.getBeanProvider(chainType).orderedStream().toList()) {
            if (Boolean.TRUE.equals(matches.invoke(chain, asReceived()))) {
                List<?> filters = (List<?>)
                        Objects.requireNonNull(chainType.getMethod("getFilters").invoke(chain));
                return filters.stream()
                        .filter(filterType::isInstance)
                        .findFirst()
                        .orElse(null);
            }
        }
        return context.getBeanProvider(filterType).getIfUnique();
    }

    /** In a JSP the request has the JSP's path, by which no chain was chosen. */
    private ServletRequest asReceived() {
        ServletRequest received = request;
        while (received.getDispatcherType() != DispatcherType.REQUEST
                && received instanceof ServletRequestWrapper wrapper) {
            received = wrapper.getRequest();
        }
        return received;
    }

    private HttpServletRequest carrying(String header, String parameter) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public @Nullable String getHeader(String name) {
                return name.equalsIgnoreCase(header) ? value : null;
            }

            @Override
            public @Nullable String getParameter(String name) {
                return name.equals(parameter) ? value : null;
            }
        };
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return ClassUtils.forName(PACKAGE + name, token.getClass().getClassLoader());
    }
}
