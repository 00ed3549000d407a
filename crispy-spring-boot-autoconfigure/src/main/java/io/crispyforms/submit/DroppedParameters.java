package io.crispyforms.submit;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.server.ResponseStatusException;

/**
 * Tomcat 10 answers a post that is over its limits by dropping parameters and carrying on. Bound, such a post would
 * lose rows without a word, so it is refused with the status that Tomcat 11 gives it.
 */
public final class DroppedParameters {

    static final String REASON = "org.apache.catalina.parameter_parse_failed_reason";

    private DroppedParameters() {}

    public static void refuse(HttpServletRequest request) {
        request.getParameterMap(); // Tomcat parses on first use.
        String reason = Objects.toString(request.getAttribute(REASON), "");
        switch (reason) {
            case "" -> {
                // Nothing was dropped. Any reason counts, since Tomcat keeps only the first.
            }
            case "POST_TOO_LARGE" ->
                throw new ResponseStatusException(
                        HttpStatusCode.valueOf(413),
                        "The form is larger than server.tomcat.max-http-form-post-size allows.");
            case "TOO_MANY_PARAMETERS" ->
                throw new ResponseStatusException(
                        HttpStatus.BAD_REQUEST,
                        "The form has more fields than server.tomcat.max-parameter-count allows.");
            default ->
                throw new ResponseStatusException(
                        HttpStatus.BAD_REQUEST, "The form did not arrive whole (" + reason + ").");
        }
    }
}
