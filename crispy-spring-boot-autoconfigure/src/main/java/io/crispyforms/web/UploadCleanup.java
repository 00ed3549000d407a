package io.crispyforms.web;

import io.crispyforms.live.LiveRequest;
import io.crispyforms.submit.ScriptHeaders;
import io.crispyforms.upload.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.HandlerInterceptor;

/** Takes uploads out of the store once their form has been accepted. In doubt they stay, and expire. */
public final class UploadCleanup implements HandlerInterceptor {

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception thrown) {
        Uploads uploads = Uploads.in(request);
        if (uploads != null
                && thrown == null
                && request.getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE) == null
                && response.getStatus() < HttpServletResponse.SC_BAD_REQUEST
                && ScriptHeaders.get(request, LiveRequest.HEADER) == null) {
            // A result with no target is one that only the rules have read.
            uploads.release(result ->
                    result.getTarget() != null && !result.hasErrors() && !livesOn(result.getTarget(), request));
        }
    }

    /** Whether a later request will get the form, and perhaps show it. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean livesOn(Object form, HttpServletRequest request) {
        ServletRequestAttributes scopes = new ServletRequestAttributes(request);
        Map<String, ?> flash = (FlashMap) request.getAttribute(DispatcherServlet.OUTPUT_FLASH_MAP_ATTRIBUTE);
        return Stream.concat(
                        flash == null ? Stream.empty() : flash.values().stream(),
                        Stream.of(scopes.getAttributeNames(RequestAttributes.SCOPE_SESSION))
                                .map(name -> scopes.getAttribute(name, RequestAttributes.SCOPE_SESSION)))
                .anyMatch(value -> value == form);
    }
}
