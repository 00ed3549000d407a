package io.crispyforms.live;

import io.crispyforms.render.form.PageLook;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.submit.ScriptHeaders;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/**
 * What the script asks for.
 *
 * @param look what the page says of itself; for a search or an upload also the field's {@code name}, and for a search the {@code text}
 */
public record LiveRequest(Kind kind, Map<String, String> look) {
    public static final String HEADER = "Crispy-Live";

    /** The kinds of request. */
    public enum Kind {
        CHECK,
        SEARCH,
        UPLOAD,
        /** Whether a submit would get as far as the handler. */
        PING
    }

    /** Null for an ordinary request. */
    public static @Nullable LiveRequest of(HttpServletRequest request) {
        String header = ScriptHeaders.get(request, HEADER);
        // An error page is no part of the live request that has led to it.
        if (header == null || request.getDispatcherType() == DispatcherType.ERROR) {
            return null;
        }
        try {
            Map<String, String> look = PageLook.read(header);
            return new LiveRequest(Kind.valueOf(look.getOrDefault("ask", "").toUpperCase(Locale.ROOT)), look);
        } catch (IllegalArgumentException malformed) {
            throw refusal("The header " + HEADER + " is malformed.");
        }
    }

    public static ResponseStatusException refusal(String reason) {
        return new ResponseStatusException(HttpStatus.BAD_REQUEST, reason);
    }

    public String form() {
        return look.getOrDefault("form", "");
    }

    /** Refuses the request unless the form has asked for its kind. */
    public void checkWantedBy(FormSchema schema) {
        boolean wanted = switch (kind) {
            case CHECK -> schema.isLive();
            case SEARCH -> schema.hasSearch();
            case UPLOAD -> schema.hasFormFiles();
            case PING -> schema.takesLiveRequests();
        };
        if (!wanted) {
            throw refusal("The form takes no such live request.");
        }
    }
}
