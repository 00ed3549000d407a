package io.crispyforms.submit;

import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/**
 * Tells {@code crispy.js} whether a visitor may still see a page, and gives it the current CSRF token. It stands behind
 * Spring Security's filters, so a request that gets here has passed them. No handler runs.
 */
public final class SessionProbeFilter extends OncePerRequestFilter {

    private static final String HEADER = "Crispy-Session";

    private final Supplier<@Nullable RequestDataValueProcessor> dataValues;

    public SessionProbeFilter(Supplier<@Nullable RequestDataValueProcessor> dataValues) {
        this.dataValues = dataValues;
    }

    /** A browser names the origin of a GET only if it is another one. Such a page must not get the token, whatever CORS allows. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return ScriptHeaders.get(request, HEADER) == null
                || !request.getMethod().equals("GET")
                || ScriptHeaders.get(request, HttpHeaders.ORIGIN) != null;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        RequestDataValueProcessor processor = dataValues.get();
        Map<String, String> fields = processor == null ? null : processor.getExtraHiddenFields(request);
        response.setHeader(HEADER, "answer");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter()
                .write(Stream.ofNullable(fields)
                        .flatMap(all -> all.entrySet().stream())
                        .map(field -> URLEncoder.encode(field.getKey(), StandardCharsets.UTF_8) + "="
                                + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&")));
    }
}
