package io.crispyforms.render.page;

import io.crispyforms.CrispyException;
import io.crispyforms.html.SafeHtml;
import java.util.Map;

/** The application's Thymeleaf templates, for overrides and fragments. */
public interface Templates {

    /** For an application without Thymeleaf. */
    Templates NONE = new Templates() {
        @Override
        public boolean exists(String name) {
            return false;
        }

        @Override
        public SafeHtml render(String reference, HostPage page, Map<String, ?> variables) {
            throw new CrispyException(
                    "The template '" + reference + "' needs Thymeleaf. Add spring-boot-starter-thymeleaf.");
        }
    };

    boolean exists(String name);

    /** Whether templates can come and go while the application runs. */
    default boolean reloads() {
        return false;
    }

    /** Renders {@code name} or {@code name :: fragment} with the page's variables and the given ones. */
    SafeHtml render(String reference, HostPage page, Map<String, ?> variables);
}
