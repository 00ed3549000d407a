package io.crispyforms.jte;

import io.crispyforms.Internal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** Keeps a view's model for the tags, since a jte template sees only the parameters that it declares. */
@Internal
public final class ModelKeeper implements HandlerInterceptor {

    static final String MODEL = ModelKeeper.class.getName();

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        if (view != null) {
            request.setAttribute(MODEL, view.getModel());
        }
    }
}
