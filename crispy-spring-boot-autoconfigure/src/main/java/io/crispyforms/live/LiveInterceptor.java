package io.crispyforms.live;

import io.crispyforms.html.SafeHtml;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** Sees to it that a live request never reaches a handler's body, and sends the answer that was made in its place. */
public final class LiveInterceptor implements HandlerInterceptor, HandlerExceptionResolver, Ordered {
    /** Ends the handling of a request while the handler's arguments are being resolved. */
    public static final class Answered extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final SafeHtml html;

        public Answered(SafeHtml html) {
            super("A live request was answered", null, false, false);
            this.html = html;
        }
    }

    private final Predicate<MethodParameter> isBoundByLibrary;

    /** Creates it. Where another resolver takes a form's parameter, nothing would stop the handler from running. */
    public LiveInterceptor(Predicate<MethodParameter> isBoundByLibrary) {
        this.isBoundByLibrary = isBoundByLibrary;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        LiveRequest live = LiveRequest.of(request);
        if (live != null
                && !(handler instanceof HandlerMethod method
                        && Stream.of(method.getMethodParameters())
                                .anyMatch(parameter -> isForm(parameter, live.form())))) {
            throw LiveRequest.refusal("The handler takes no such form.");
        }
        return true;
    }

    private boolean isForm(MethodParameter parameter, String name) {
        return isBoundByLibrary.test(parameter)
                && ModelFactory.getNameForParameter(parameter).equals(name);
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception thrown) {
        if (!(thrown instanceof Answered answer)) {
            return null;
        }
        response.setContentType("text/html;charset=UTF-8");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setHeader(LiveRequest.HEADER, "answer");
        try {
            answer.html.writeTo(response.getWriter());
        } catch (IOException gone) {
            LogFactory.getLog("io.crispyforms").debug("The visitor did not wait for a live answer.", gone);
        }
        return new ModelAndView();
    }

    /** Before the application's own handlers for exceptions, one of which may take them all. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }
}
