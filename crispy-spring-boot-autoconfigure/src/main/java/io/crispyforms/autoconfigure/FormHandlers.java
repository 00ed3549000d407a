package io.crispyforms.autoconfigure;

import io.crispyforms.schema.FormSchemas;
import jakarta.servlet.http.HttpServletRequest;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.util.AntPathMatcher;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.UrlPathHelper;

/** The handler methods that take a {@code @CrispyForm}. */
record FormHandlers(ListableBeanFactory beans) {

    /** One form parameter of one handler. */
    record Handler(RequestMappingInfo mapping, HandlerMethod method, MethodParameter parameter) {
        boolean binds() {
            ModelAttribute attribute = parameter.getParameterAnnotation(ModelAttribute.class);
            return attribute == null ? !parameter.hasParameterAnnotation(SessionAttribute.class) : attribute.binding();
        }

        boolean takesErrors() {
            MethodParameter[] all = method.getMethodParameters();
            int next = parameter.getParameterIndex() + 1;
            return next < all.length && Errors.class.isAssignableFrom(all[next].getParameterType());
        }

        Class<?> form() {
            return parameter.nestedIfOptional().getNestedParameterType();
        }
    }

    Stream<Handler> all() {
        return beans.getBeanProvider(RequestMappingInfoHandlerMapping.class).stream()
                .flatMap(mapping -> mapping.getHandlerMethods().entrySet().stream())
                .flatMap(entry -> Stream.of(entry.getValue().getMethodParameters())
                        .filter(parameter -> !parameter.hasParameterAnnotation(RequestBody.class))
                        .map(parameter -> new Handler(entry.getKey(), entry.getValue(), parameter)))
                .filter(handler -> FormSchemas.isAnnotated(handler.form()));
    }

    /** By the path alone, since the request's parameters may be unreadable. */
    boolean anyTakes(HttpServletRequest request) {
        String path = UrlPathHelper.defaultInstance.getLookupPathForRequest(request);
        AntPathMatcher paths = new AntPathMatcher();
        return all().flatMap(handler -> handler.mapping().getPatternValues().stream())
                .anyMatch(pattern ->
                        paths.match(pattern.isEmpty() ? "/" : pattern.replaceFirst("\\{\\*.*}$", "**"), path));
    }
}
