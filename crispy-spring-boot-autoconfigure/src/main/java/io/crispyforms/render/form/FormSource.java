package io.crispyforms.render.form;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormHelperProvider;
import io.crispyforms.render.page.HostPage;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.core.MethodParameter;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.servlet.HandlerMapping;

/**
 * A form as found in the model.
 *
 * @param target null if a record's constructor refused what was posted
 */
public record FormSource(
        String name,
        Class<?> type,
        @Nullable Object target,
        @Nullable BindingResult result) {

    public static FormSource find(HostPage page, String name) {
        Object target = ObjectUtils.unwrapOptional(page.variable(name));
        BindingResult result = result(page, name, target);
        if (target == null && result == null) {
            List<String> names = page.variableNames().stream()
                    .filter(other -> !other.contains(".") && isForm(page.variable(other)))
                    .sorted()
                    .toList();
            throw new CrispyException(
                    CrispyException.unknown("The model has no form named", name, "Forms in the model", names)
                                    .getMessage()
                            + " Add it to the model, or give the handler method a parameter of its type.");
        }
        return of(
                name, result == null ? target : ObjectUtils.unwrapOptional(result.getTarget()), result, page.request());
    }

    /** Spring gives each object in the model a blank result under each of its names. The one that it was bound with wins. */
    private static @Nullable BindingResult result(HostPage page, String name, @Nullable Object target) {
        BindingResult named = page.variable(BindingResult.MODEL_KEY_PREFIX + name) instanceof BindingResult found
                        && (target == null || isAbout(found, target, page))
                ? found
                : null;
        if (named != null && (target == null || wasBound(named))) {
            return named;
        }
        List<BindingResult> others = new ArrayList<>(1);
        for (BindingResult other : ModelResults.beside(named, page)) {
            if (wasBound(other) && isAbout(other, target, page)) {
                others.add(other);
            }
        }
        // A record that could not be built is null under any name, so it is known only by being the only one.
        return others.size() == 1 ? others.get(0) : named;
    }

    private static boolean isAbout(BindingResult result, @Nullable Object target, HostPage page) {
        Object bound = ObjectUtils.unwrapOptional(result.getTarget());
        if (target != null && result instanceof FormBindingResult ours && ours.isFor(target)) {
            return true;
        } else if (bound != null || target == null || result instanceof FormBindingResult) {
            return bound == target;
        }
        // After a conversion error, Spring hands over a record that its result does not hold. That knows only the
        // arguments.
        if (parameterType(page.request(), result.getObjectName()) != target.getClass()) {
            return false;
        }
        DirectFieldAccessor values = new DirectFieldAccessor(target);
        return Stream.of(target.getClass().getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(Field::getName)
                .filter(field -> result.getFieldErrors(field + "*").stream().noneMatch(FieldError::isBindingFailure))
                .allMatch(field -> result.getFieldValue(field) == null
                        || Objects.equals(result.getFieldValue(field), values.getPropertyValue(field)));
    }

    private static boolean wasBound(BindingResult result) {
        return result.hasErrors()
                || (result instanceof FormBindingResult ours && (ours.isSubmitted() || ours.isPreloaded()));
    }

    public static FormSource of(
            String name, @Nullable Object target, @Nullable BindingResult result, HttpServletRequest request) {
        Class<?> type = result instanceof FormBindingResult bound
                ? bound.formType()
                : target != null
                        ? target.getClass()
                        : parameterType(request, result != null ? result.getObjectName() : name);
        if (type == null) {
            throw new CrispyException("The form '" + name
                    + "' has no object, so its class is not known. Annotate the class with @CrispyForm.");
        } else if (!BeanShape.hasProperties(type)) {
            throw new CrispyException("The model attribute '" + name + "' is a " + type.getName()
                    + ", which is not a form. A form is a record or a bean; wrap a list in one.");
        }
        return new FormSource(name, type, target, result);
    }

    /** Spring's own result does not say which record it failed to build, but the handler's signature does. */
    private static @Nullable Class<?> parameterType(HttpServletRequest request, String name) {
        if (request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler) {
            for (MethodParameter parameter : handler.getMethodParameters()) {
                if (BeanShape.hasProperties(parameter.getParameterType())
                        && ModelFactory.getNameForParameter(parameter).equals(name)) {
                    return parameter.getParameterType();
                }
            }
        }
        return null;
    }

    private static boolean isForm(@Nullable Object value) {
        return value != null
                && BeanShape.hasProperties(value.getClass())
                && !value.getClass()
                        .getName()
                        .matches("(org\\.(springframework|thymeleaf|apache)|io\\.crispyforms\\.layout)\\..*");
    }

    /** The helper that the class brings, laid over the defaults. */
    FormHelper helper(FormHelper defaults) {
        if (target instanceof FormHelperProvider provider) {
            return provider.helper(defaults).over(defaults);
        } else if (target != null || !FormHelperProvider.class.isAssignableFrom(type)) {
            return defaults;
        }
        // The form must come back in its own layout, though its constructor will not make an instance to ask.
        FormHelperProvider blank = (FormHelperProvider) new SpringObjenesis().newInstance(type, false);
        try {
            return blank.helper(defaults).over(defaults);
        } catch (CrispyException mistake) {
            throw mistake;
        } catch (RuntimeException needsItsValues) {
            LogFactory.getLog("io.crispyforms")
                    .debug("The helper of " + type.getName() + " cannot be had without an instance.", needsItsValues);
            return defaults;
        }
    }
}
