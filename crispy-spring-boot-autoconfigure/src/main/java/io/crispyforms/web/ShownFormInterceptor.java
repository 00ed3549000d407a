package io.crispyforms.web;

import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.render.form.ModelResults;
import io.crispyforms.schema.FormSchemas;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/**
 * Gives a form that a handler put into the model itself the same {@code BindingResult} as one that it took as a
 * parameter. Spring's own would have {@code th:field} print "3/4/85" into a date control, which discards it.
 */
public final class ShownFormInterceptor implements HandlerInterceptor {

    private final Supplier<FormSchemas> schemas;

    public ShownFormInterceptor(Supplier<FormSchemas> schemas) {
        this.schemas = schemas;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        if (view == null) {
            return;
        }
        for (Map.Entry<String, ?> entry : List.copyOf(view.getModel().entrySet())) {
            if (entry.getValue() instanceof BeanPropertyBindingResult springs && !springs.hasErrors()) {
                Object form = springs.getTarget();
                if (form != null && FormSchemas.isAnnotated(form.getClass())) {
                    FormBindingResult ours = new FormBindingResult(
                            springs.getObjectName(), schemas.get().of(form.getClass()), LocaleAndZone.of(request));
                    ours.setBound(form);
                    ours.setEditors(springs.getPropertyEditorRegistry());
                    ours.initConversion(schemas.get().conversions().service());
                    view.getModel().put(entry.getKey(), ours);
                }
            }
        }
        ModelResults.remember(request, view.getModel());
    }
}
