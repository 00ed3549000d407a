package io.crispyforms.web;

import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.live.LiveAnswers;
import io.crispyforms.live.LiveInterceptor;
import io.crispyforms.live.LiveRequest;
import io.crispyforms.live.MethodSecurity;
import io.crispyforms.render.page.ControllerPage;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.validation.Errors;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Answers a live request in the place of its handler, once the form has been bound. */
public record LiveArguments(RequestMappingHandlerAdapter adapter, Supplier<LiveAnswers> answers) {
    /** The answer, as the exception that keeps the handler from being called. Spring Security's refusal is thrown. */
    RuntimeException answer(
            LiveRequest live,
            MethodParameter form,
            FormBindingResult result,
            ModelAndViewContainer container,
            NativeWebRequest webRequest,
            WebDataBinderFactory factory)
            throws Exception {
        HttpServletRequest request = Objects.requireNonNull(webRequest.getNativeRequest(HttpServletRequest.class));
        HandlerMethod handler = (HandlerMethod) request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        HandlerMethod resolved = handler.createWithResolvedBean();
        MethodSecurity.check(resolved, () -> arguments(resolved, form, result, container, webRequest, factory));
        HttpServletResponse response = Objects.requireNonNull(webRequest.getNativeResponse(HttpServletResponse.class));
        Map<String, @Nullable Object> model = new HashMap<>(container.getModel());
        model.put(result.getObjectName(), result.getTarget());
        return new LiveInterceptor.Answered(
                answers.get().answer(live, result, new ControllerPage(request, response, model)));
    }

    private @Nullable Object[] arguments(
            HandlerMethod handler,
            MethodParameter form,
            FormBindingResult result,
            ModelAndViewContainer container,
            NativeWebRequest webRequest,
            WebDataBinderFactory factory)
            throws Exception {
        var resolvers = new HandlerMethodArgumentResolverComposite().addResolvers(adapter.getArgumentResolvers());
        MethodParameter[] parameters = handler.getMethodParameters();
        @Nullable Object[] arguments = new Object[parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            MethodParameter parameter = parameters[i];
            parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
            if (i == form.getParameterIndex()) {
                arguments[i] = parameter.getParameterType() == Optional.class
                        ? Optional.ofNullable(result.getTarget())
                        : result.getTarget();
            } else if (Errors.class.isAssignableFrom(parameter.getParameterType())) {
                arguments[i] = result;
            } else {
                arguments[i] = resolvers.resolveArgument(parameter, container, webRequest, factory);
            }
        }
        return arguments;
    }
}
