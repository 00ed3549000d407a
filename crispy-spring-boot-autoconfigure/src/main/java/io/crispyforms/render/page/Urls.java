package io.crispyforms.render.page;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** URLs as a page should write them. */
public final class Urls {

    private Urls() {}

    /** Puts the context path before a path within the application, and leaves any other URL as it is. */
    public static String link(HostPage page, String url) {
        return isInApplication(url) ? page.response().encodeURL(page.request().getContextPath() + url) : url;
    }

    public static boolean isInApplication(String url) {
        return url.startsWith("/") && !url.startsWith("//");
    }

    /** The path that the browser asked for, also after a forward. With two leading slashes it would name another host. */
    public static String currentPath(HttpServletRequest request) {
        String path = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) instanceof String original
                ? original
                : request.getRequestURI();
        return path.startsWith("//") || path.startsWith("/\\") ? path.replaceFirst("^[/\\\\]+", "/") : path;
    }

    /**
     * The current URL with some of its query parameters.
     *
     * @param added an encoded parameter to put last, or null
     */
    public static String current(HttpServletRequest request, Predicate<String> keep, @Nullable String added) {
        List<String> pairs = pairs(request, keep);
        if (added != null) {
            pairs.add(added);
        }
        return pairs.isEmpty() ? currentPath(request) : currentPath(request) + "?" + String.join("&", pairs);
    }

    /** Some of the current URL's query parameters, decoded. A posted body has no part in them. */
    public static Map<String, List<String>> query(HttpServletRequest request, Predicate<String> keep) {
        Map<String, List<String>> query = new LinkedHashMap<>();
        for (String pair : pairs(request, keep)) {
            String[] parts = pair.split("=", 2);
            query.computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
                    .add(parts.length > 1 ? decode(parts[1]) : "");
        }
        return query;
    }

    private static List<String> pairs(HttpServletRequest request, Predicate<String> keep) {
        boolean forwarded = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) != null;
        Object query =
                forwarded ? request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING) : request.getQueryString();
        List<String> pairs = new ArrayList<>();
        if (query != null) {
            Collections.addAll(pairs, StringUtils.tokenizeToStringArray(query.toString(), "&"));
        } else if (request.getMethod().equals("GET")
                && !forwarded
                && request.getParameterNames().hasMoreElements()) {
            // A mock request has parameters but no query.
            request.getParameterMap()
                    .forEach((name, values) ->
                            Stream.of(values).forEach(value -> pairs.add(encode(name) + "=" + encode(value))));
        }
        pairs.removeIf(pair -> !keep.test(decode(pair.contains("=") ? pair.substring(0, pair.indexOf('=')) : pair)));
        return pairs;
    }

    public static String encode(@Nullable String text) {
        return text == null ? "" : URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return text;
        }
    }
}
