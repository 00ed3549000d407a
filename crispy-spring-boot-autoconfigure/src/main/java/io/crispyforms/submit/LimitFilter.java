package io.crispyforms.submit;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.i18n.FileSizes;
import io.crispyforms.i18n.Messages;
import io.crispyforms.submit.ServerLimits.Limit;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Answers a form's post that is over a limit of the server with a page that names the limit. Otherwise the visitor gets a
 * bare status, or a 403, since the CSRF token was dropped with the rest. An application's own answer is left alone.
 */
public final class LimitFilter extends OncePerRequestFilter implements Ordered {

    /** A browser shows no answer until it has sent everything. */
    private static final long MOST_READ_IN_VAIN = 100L * 1024 * 1024;

    private static final int MOST_CAUSES = 10;

    /**
     * What the filter needs once a post has failed.
     *
     * @param takesForm whether a request's path leads to a handler of a {@code @CrispyForm}
     * @param readsOn whether to read the rest of a post, which the application has not forbidden by a limit of its own
     */
    public record Context(
            ServerLimits limits,
            Messages messages,
            Function<HttpServletRequest, Locale> locales,
            Predicate<HttpServletRequest> takesForm,
            boolean readsOn) {}

    private final Supplier<Context> context;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public LimitFilter(Supplier<Context> context) {
        this.context = context;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST")
                || !(isMultipart(request)
                        || StringUtils.startsWithIgnoreCase(
                                request.getContentType(), MediaType.APPLICATION_FORM_URLENCODED_VALUE));
    }

    private static boolean isMultipart(HttpServletRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, new HttpServletResponseWrapper(response) {
                @Override
                public void sendError(int status) throws IOException {
                    if (!explain(request, response)) {
                        super.sendError(status);
                    }
                }

                @Override
                public void sendError(int status, String reason) throws IOException {
                    if (!explain(request, response)) {
                        super.sendError(status, reason);
                    }
                }
            });
        } catch (ServletException | RuntimeException failure) {
            if (!explain(request, response)) {
                throw failure;
            }
        }
    }

    private boolean explain(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Context app = context.get();
        boolean wanted = !response.isCommitted()
                && !Objects.toString(request.getHeader(HttpHeaders.ACCEPT), "").startsWith("application/")
                && app.takesForm().test(request);
        Limit limit = wanted ? exceeded(request, app.limits()) : Limit.NONE;
        if (limit.most() < 0) {
            return false;
        }
        if (warned.add(limit.property())) {
            logger.warn("A form's post was refused, since it was over " + limit.property() + ".");
        }
        if (app.readsOn() && limit.inBytes()) {
            readOn(request);
        }
        Locale locale = app.locales().apply(request);
        String title = app.messages().get("crispy.limit.title", locale);
        response.resetBuffer();
        response.setStatus(
                limit.inBytes() || isMultipart(request)
                        ? HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE
                        : HttpServletResponse.SC_BAD_REQUEST);
        response.setContentType("text/html;charset=UTF-8");
        SafeHtml page = new HtmlWriter()
                .open("html")
                .attr("lang", locale.toLanguageTag())
                .open("head")
                .open("meta")
                .attr("name", "viewport")
                .attr("content", "width=device-width, initial-scale=1")
                .open("title")
                .write(title)
                .close("title")
                .close("head")
                .open("body")
                .open("main")
                .attr("dir", "auto")
                .open("h1")
                .write(title)
                .close("h1")
                .open("p")
                .write(
                        limit.equals(app.limits().file())
                                ? app.messages()
                                        .get(
                                                "crispy.constraint.maxBytes",
                                                locale,
                                                FileSizes.print(limit.most(), locale))
                                : limit.sentence(app.messages(), locale))
                .close("p")
                .open("p")
                .write(app.messages().get("crispy.limit.back", locale))
                .close("p")
                .open("p")
                .open("code")
                .write(limit.property())
                .close("code")
                .close("p")
                .close("main")
                .close("body")
                .close("html")
                .take();
        response.getOutputStream().write(("<!DOCTYPE html>" + page).getBytes(StandardCharsets.UTF_8));
        response.flushBuffer();
        return true;
    }

    /** Servers say which limit it was only in the names and texts of their exceptions. */
    private static Limit exceeded(HttpServletRequest request, ServerLimits limits) {
        String failure = failure(request).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        Limit whole = isMultipart(request) ? limits.multipart() : limits.text();
        if (failure.isEmpty()) {
            return Limit.NONE;
        } else if (whole.isExceededBy(request.getContentLengthLong())) {
            return whole;
        } else if (failure.matches(".*(filesizelimit|maxfilesize|filetoolarge).*")) {
            return limits.file();
        } else if (failure.matches(".*(filecountlimit|toomany|maximumnumberof|parameterlimit).*")) {
            return isMultipart(request) ? limits.mostParts() : limits.parameters();
        }
        return failure.matches(".*(maxpostsize|formtoolarge).*")
                ? limits.text()
                : failure.contains("posttoolarge") && !failure.contains("header") ? whole : Limit.NONE;
    }

    private static String failure(HttpServletRequest request) {
        String text = "";
        try {
            request.getParameterMap();
            if (isMultipart(request)) {
                request.getParts();
            }
        } catch (IOException | ServletException | RuntimeException unread) {
            text = Stream.<Throwable>iterate(unread, Objects::nonNull, Throwable::getCause)
                    .limit(MOST_CAUSES)
                    .map(Throwable::toString)
                    .collect(Collectors.joining());
        }
        return text + Objects.toString(request.getAttribute(DroppedParameters.REASON), "");
    }

    private void readOn(HttpServletRequest request) {
        try {
            if (request.getContentLengthLong() <= MOST_READ_IN_VAIN && request.getContentLengthLong() > 0) {
                request.getInputStream().transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException | IllegalStateException closed) {
            logger.debug("The rest of a refused post cannot be read.", closed);
        }
    }

    /** After the filter that sets the character encoding, and before any that reads a parameter. */
    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE + 10;
    }
}
