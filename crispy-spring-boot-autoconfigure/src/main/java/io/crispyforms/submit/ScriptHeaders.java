package io.crispyforms.submit;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import org.jspecify.annotations.Nullable;

/** Reads the headers by which {@code crispy.js} marks its own requests. */
public final class ScriptHeaders {
    private ScriptHeaders() {}

    /**
     * The header as the browser sent it just now. Spring Security saves a request that it turns away, and puts its headers
     * on the page that the visitor is sent to after signing in. That page must not pass for the script's request.
     */
    public static @Nullable String get(HttpServletRequest request, String name) {
        HttpServletRequest sent = request;
        while (sent instanceof HttpServletRequestWrapper wrapper
                && wrapper.getRequest() instanceof HttpServletRequest inner) {
            sent = inner;
        }
        return sent.getHeader(name);
    }
}
