package io.crispyforms.web;

import io.crispyforms.bean.BeanShape;
import io.crispyforms.binder.BindingJob;
import io.crispyforms.binder.FormBinder;
import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.live.LiveAnswers;
import io.crispyforms.live.LiveRequest;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.schema.SchemaWarnings;
import io.crispyforms.submit.DroppedParameters;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.ui.ModelMap;
import org.springframework.util.Assert;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletModelAttributeMethodProcessor;

/**
 * Resolves the {@code @CrispyForm} parameters that one of Spring's model attribute resolvers would have, and with the
 * same contract: model, {@code @InitBinder}, validation, then a {@code BindingResult} or a 400.
 */
public final class FormArgumentResolver implements HandlerMethodArgumentResolver {

    private final HandlerMethodArgumentResolver springs;
    private final Set<Class<?>> warned = ConcurrentHashMap.newKeySet();
    private final Supplier<FormBinder> binder;
    private final Map<MethodParameter, Declaration> declarations = new ConcurrentHashMap<>();

    private final LiveArguments live;

    private FormArgumentResolver(
            HandlerMethodArgumentResolver springs, Supplier<FormBinder> binder, LiveArguments live) {
        this.live = live;
        this.springs = springs;
        this.binder = binder;
    }

    /** Puts one directly before each of Spring's, so that {@code @RequestBody} and custom resolvers still come first. */
    public static void install(
            RequestMappingHandlerAdapter adapter, Supplier<FormBinder> binder, Supplier<LiveAnswers> answers) {
        List<HandlerMethodArgumentResolver> resolvers = new ArrayList<>();
        for (HandlerMethodArgumentResolver resolver :
                Objects.requireNonNullElse(adapter.getArgumentResolvers(), List.<HandlerMethodArgumentResolver>of())) {
            if (resolver instanceof ServletModelAttributeMethodProcessor || makesProjections(resolver)) {
                resolvers.add(new FormArgumentResolver(resolver, binder, new LiveArguments(adapter, answers)));
            }
            resolvers.add(resolver);
        }
        adapter.setArgumentResolvers(resolvers);
    }

    /** Whether an adapter gives a parameter to this resolver, and to no other before it. */
    public static boolean resolves(RequestMappingHandlerAdapter adapter, MethodParameter parameter) {
        return Stream.ofNullable(adapter.getArgumentResolvers())
                        .flatMap(List::stream)
                        .filter(resolver -> resolver.supportsParameter(parameter))
                        .findFirst()
                        .orElse(null)
                instanceof FormArgumentResolver;
    }

    /** Spring Data takes any interface for a projection, and binds nothing to one that was loaded. */
    private static boolean makesProjections(HandlerMethodArgumentResolver resolver) {
        return resolver.getClass()
                .getName()
                .equals("org.springframework.data.web.ProxyingHandlerMethodArgumentResolver");
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        Class<?> type = formType(parameter);
        if (FormSchemas.isAnnotated(type)) {
            return springs.supportsParameter(parameter);
        } else if (BeanShape.hasProperties(type) && springs.supportsParameter(parameter)) {
            // The page follows the annotation of an interface, but only a class's own brings this binder.
            warnOfSpringsBinder(type);
        }
        return false;
    }

    private void warnOfSpringsBinder(Class<?> type) {
        if (warned.add(type)) {
            SchemaWarnings.boundBySpring(
                    type,
                    FormSchemas.annotations(type).stream()
                            .flatMap(annotation -> Stream.of(annotation.exclude()))
                            .toList());
        }
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory factory)
            throws Exception {
        Assert.state(container != null && factory != null, "A form parameter needs a model and a binder factory");
        HttpServletRequest request = Objects.requireNonNull(webRequest.getNativeRequest(HttpServletRequest.class));
        Declaration declared = declarations.computeIfAbsent(parameter, Declaration::of);
        String name = declared.name();
        if (declared.binding() != null) {
            container.setBinding(name, declared.binding());
        }
        Class<?> type = declared.type();
        Object loaded = ObjectUtils.unwrapOptional(container.getModel().get(name));
        LiveRequest asked = LiveRequest.of(request);
        if (loaded == null ? makesProjections(springs) : !type.isInstance(loaded)) {
            if (asked != null) {
                throw LiveRequest.refusal("The handler takes no such form.");
            }
            if (loaded == null) {
                warnOfSpringsBinder(type);
            }
            return springs.resolveArgument(parameter, container, webRequest, factory);
        }
        DroppedParameters.refuse(request);
        ModelMap model = container.getModel();
        BindingJob job = binder.get().start(type, name, loaded, request, !container.isBindingDisabled(name));
        Object[] hints = declared.hints() == null ? null : declared.hints().toArray();
        if (asked != null) {
            job.useDraft();
        }

        WebDataBinder dataBinder = factory.createBinder(webRequest, job.current(), name, declared.generic());
        BindingResult result;
        if (asked != null && asked.form().equals(name) && isHandlers(parameter, request)) {
            asked.checkWantedBy(job.schema());
            try {
                FormBindingResult draft = job.bind(
                        dataBinder,
                        asked.kind() == LiveRequest.Kind.CHECK ? hints : null,
                        dataBinder.getValidators(),
                        model);
                throw live.answer(asked, parameter, draft, container, webRequest, factory);
            } finally {
                binder.get().guard().discard();
            }
        } else if (hints == null
                && !job.isSubmitted()
                && model.get(BindingResult.MODEL_KEY_PREFIX + name) instanceof BindingResult flashed
                && flashed.getTarget() == loaded) {
            // The errors came through a redirect. Binding nothing must not wipe them.
            result = flashed;
            if (flashed instanceof FormBindingResult ours) {
                ours.attach(job.schema(), dataBinder);
            }
        } else {
            FormBindingResult bound = job.bind(dataBinder, hints, dataBinder.getValidatorsToApply(), model);
            if (asked == null && bound.hasErrors() && !isFollowedByErrors(parameter)) {
                throw new MethodArgumentNotValidException(parameter, bound);
            }
            result = bound;
        }
        // Spring takes a BindingResult parameter from the end of the model.
        Map<String, Object> entries = result.getModel();
        container.removeAttributes(entries);
        container.addAllAttributes(entries);
        if (result.getTarget() == null
                && result instanceof FormBindingResult ours
                && KotlinDetector.isKotlinType(parameter.getContainingClass())
                && !parameter.isOptional()) {
            return ours.placeholder(job.schema().root().shape()); // Kotlin would refuse to call the handler with null.
        }
        return parameter.getParameterType() == Optional.class
                ? Optional.ofNullable(result.getTarget())
                : result.getTarget();
    }

    /** An {@code @ModelAttribute} method can take a form too. */
    private static boolean isHandlers(MethodParameter parameter, HttpServletRequest request) {
        return request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler
                && Stream.of(handler.getMethodParameters())
                        .anyMatch(own -> own.getExecutable().equals(parameter.getExecutable()));
    }

    private static Class<?> formType(MethodParameter parameter) {
        return parameter.nestedIfOptional().getNestedParameterType();
    }

    private static boolean isFollowedByErrors(MethodParameter parameter) {
        Class<?>[] types = parameter.getExecutable().getParameterTypes();
        int next = parameter.getParameterIndex() + 1;
        return next < types.length && Errors.class.isAssignableFrom(types[next]);
    }

    /**
     * What a handler's signature says of its form.
     *
     * @param binding null without {@code @ModelAttribute}
     * @param hints null unless the parameter asks to be validated
     */
    private record Declaration(
            String name,
            Class<?> type,
            ResolvableType generic,
            @Nullable Boolean binding,
            @Nullable List<Object> hints) {

        static Declaration of(MethodParameter parameter) {
            ModelAttribute annotation = parameter.getParameterAnnotation(ModelAttribute.class);
            List<Object> hints = Stream.of(parameter.getParameterAnnotations())
                    .map(ValidationAnnotationUtils::determineValidationHints)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(Arrays::asList)
                    .orElse(null);
            return new Declaration(
                    ModelFactory.getNameForParameter(parameter),
                    formType(parameter),
                    ResolvableType.forMethodParameter(parameter),
                    annotation == null ? null : annotation.binding(),
                    hints);
        }
    }
}
