package io.crispyforms.web;

import io.crispyforms.live.LiveRequest;
import io.crispyforms.render.form.RequestBinders;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.submit.ScriptHeaders;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;

/** Sees each binder before the application's {@code @InitBinder} methods set it up. */
@ControllerAdvice
public final class BinderAdvice {
    @InitBinder
    void see(WebDataBinder binder, HttpServletRequest request) {
        Object target = binder.getTarget();
        if (target != null && FormSchemas.isAnnotated(target.getClass())) {
            RequestBinders.remember(request, binder);
        } else if (target != null && ScriptHeaders.get(request, LiveRequest.HEADER) != null) {
            // Spring would bind a live request to another object that the handler takes. The application may set one of
            // these.
            binder.setDisallowedFields("*");
            binder.setAllowedFields("\0");
        }
    }
}
