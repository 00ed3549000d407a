package io.crispyforms.submit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Turns a redirect into a 204 with the same {@code Location}, for submits by {@code crispy.js} alone. {@code fetch}
 * would follow it unseen, and use up the flash attributes before the browser has gone there.
 */
public final class AsyncRedirectFilter extends OncePerRequestFilter {

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(
                request, ScriptHeaders.get(request, "Crispy-Async") == null ? response : new Unfollowed(response));
    }

    private static final class Unfollowed extends HttpServletResponseWrapper {

        Unfollowed(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void sendRedirect(String location) {
            setStatus(SC_NO_CONTENT);
            setHeader(HttpHeaders.LOCATION, location);
        }

        @Override
        public void setStatus(int status) {
            super.setStatus(status == SC_FOUND || status == SC_SEE_OTHER ? SC_NO_CONTENT : status);
        }
    }
}
