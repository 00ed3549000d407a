package io.crispyforms.render.form;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormHelperProvider;
import io.crispyforms.render.page.HostPage;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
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
        BindingResult result = page.variable(BindingResult.MODEL_KEY_PREFIX + name) instanceof BindingResult found
                        && (target == null || ObjectUtils.unwrapOptional(found.getTarget()) == target)
                ? found
                : null;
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
        return of(name, target != null || result == null ? target : result.getTarget(), result, page.request());
    }

    public static FormSource of(
            String name, @Nullable Object target, @Nullable BindingResult result, HttpServletRequest request) {
        Class<?> type = target != null
                ? target.getClass()
                : result instanceof FormBindingResult bound ? bound.formType() : parameterType(request, name);
        if (!BeanShape.hasProperties(type)) {
            throw new CrispyException("The model attribute '" + name + "' is a " + type.getName()
                    + ", which is not a form. A form is a record or a bean; wrap a list in one.");
        }
        return new FormSource(name, type, target, result);
    }

    /** Spring's own result does not say which record it failed to build, but the handler's signature does. */
    private static Class<?> parameterType(HttpServletRequest request, String name) {
        if (request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod handler) {
            for (MethodParameter parameter : handler.getMethodParameters()) {
                if (BeanShape.hasProperties(parameter.getParameterType())
                        && ModelFactory.getNameForParameter(parameter).equals(name)) {
                    return parameter.getParameterType();
                }
            }
        }
        throw new CrispyException("The form '" + name
                + "' has no object, so its class is not known. Annotate the class with @CrispyForm.");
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
