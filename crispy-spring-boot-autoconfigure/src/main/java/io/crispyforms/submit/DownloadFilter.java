package io.crispyforms.submit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.WebUtils;

/**
 * Tells {@code crispy.js} that a submit has ended without a new page, as a download does. A browser has no event for that.
 * So the script sets a cookie when it submits, and such an answer deletes it.
 */
public final class DownloadFilter extends OncePerRequestFilter {

    private static final String COOKIE = "crispy-sending";

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return WebUtils.getCookie(request, COOKIE) == null
                || !Objects.toString(request.getHeader(HttpHeaders.ACCEPT), "").contains("xhtml");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(request, new Watched(response));
    }

    private static final class Watched extends HttpServletResponseWrapper {
        private boolean told;

        Watched(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void setStatus(int status) {
            tellIf(status == SC_NO_CONTENT || status == SC_RESET_CONTENT);
            super.setStatus(status);
        }

        @Override
        public void setContentType(@Nullable String type) {
            see(HttpHeaders.CONTENT_TYPE, type);
            super.setContentType(type);
        }

        @Override
        public void setHeader(String name, @Nullable String value) {
            see(name, value);
            super.setHeader(name, value);
        }

        @Override
        public void addHeader(String name, @Nullable String value) {
            see(name, value);
            super.addHeader(name, value);
        }

        private void see(String name, @Nullable String value) {
            tellIf(value != null
                    && (HttpHeaders.CONTENT_DISPOSITION.equalsIgnoreCase(name)
                            || (HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name) && !value.contains("html"))));
        }

        private void tellIf(boolean noPage) {
            if (noPage && !told) {
                told = true;
                super.addHeader(HttpHeaders.SET_COOKIE, COOKIE + "=; Path=/; Max-Age=0");
            }
        }
    }
}
