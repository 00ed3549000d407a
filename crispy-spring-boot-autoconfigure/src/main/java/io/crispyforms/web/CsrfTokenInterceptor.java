package io.crispyforms.web;

import io.crispyforms.bean.BeanShape;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormHelperProvider;
import io.crispyforms.layout.Setting;
import io.crispyforms.schema.FormSchemas;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.SmartView;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/**
 * Loads the CSRF token before a page with a form is rendered. Spring Security defers that, and a first visit needs a
 * new session or cookie, which cannot be had once a long page has begun to go out. Other pages stay without a session.
 */
public final class CsrfTokenInterceptor implements HandlerInterceptor {

    private static final int HELD_BACK = 128 * 1024;

    private final Supplier<@Nullable RequestDataValueProcessor> dataValues;

    public CsrfTokenInterceptor(Supplier<@Nullable RequestDataValueProcessor> dataValues) {
        this.dataValues = dataValues;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        RequestDataValueProcessor processor = dataValues.get();
        if (processor == null || page == null || isRedirect(page) || response.isCommitted()) {
            return;
        }
        Collection<Object> model = page.getModel().values();
        if (hasPostForm(model, handler)) {
            processor.getExtraHiddenFields(request);
        } else if (model.stream().anyMatch(CsrfTokenInterceptor::mayBeForm)) {
            holdBack(response);
        }
    }

    private static boolean mayBeForm(@Nullable Object value) {
        return value instanceof BindingResult result
                && result.getTarget() != null
                && BeanShape.hasProperties(result.getTarget().getClass());
    }

    /** Any bean can be rendered as a form. Most never are, so they get more time and not a session. */
    private static void holdBack(HttpServletResponse response) {
        try {
            response.setBufferSize(Math.max(response.getBufferSize(), HELD_BACK));
        } catch (IllegalStateException begun) {
            // The handler has written to the response itself.
        }
    }

    private static boolean isRedirect(ModelAndView page) {
        return page.getView() instanceof SmartView view
                ? view.isRedirectView()
                : page.getViewName() != null && page.getViewName().startsWith("redirect:");
    }

    /** A guess, since the template is not known yet: each helper for a GET form accounts for one of the forms. */
    private static boolean hasPostForm(Collection<?> model, Object handler) {
        int forms = 0;
        for (Object value : model) {
            if (value instanceof FormHelper helper) {
                if (!helper.settings().get(Setting.METHOD).equals("GET")) {
                    return true;
                }
                forms--;
            } else if (value instanceof BindingResult result) {
                forms += result.getTarget() == null || isForm(result.getTarget().getClass(), handler) ? 1 : 0;
            }
        }
        return forms > 0;
    }

    private static boolean isForm(Class<?> type, Object handler) {
        return FormSchemas.isAnnotated(type)
                || FormHelperProvider.class.isAssignableFrom(type)
                || (handler instanceof HandlerMethod method
                        && List.of(method.getMethod().getParameterTypes()).contains(type));
    }
}
