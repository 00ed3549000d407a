package io.crispyforms.render.form;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.DataBinder;

/** The binders that Spring has made for this request's forms. They know which fields the {@code @InitBinder} methods allow. */
public final class RequestBinders {
    private static final String PREFIX = RequestBinders.class.getName() + ".";

    private RequestBinders() {}

    public static void remember(HttpServletRequest request, DataBinder binder) {
        request.setAttribute(PREFIX + binder.getObjectName(), binder);
    }

    static @Nullable DataBinder of(FormSource form, HttpServletRequest request) {
        if (form.result() != null && form.result().getPropertyEditorRegistry() instanceof DataBinder binder) {
            return binder;
        }
        return request.getAttribute(PREFIX + form.name()) instanceof DataBinder binder ? binder : null;
    }
}
