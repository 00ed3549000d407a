package io.crispyforms.render.page;

import io.crispyforms.layout.FormHelper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The page that a tag stands in, whichever technology renders it. */
public interface HostPage {

    HttpServletRequest request();

    HttpServletResponse response();

    /** A model attribute or a variable of the page. */
    @Nullable
    Object variable(String name);

    Collection<String> variableNames();

    /** The model attribute named by the enclosing {@code th:object} or {@code form:form}. */
    default @Nullable String enclosingModel() {
        return null;
    }

    /** Something that identifies the enclosing, hand-written POST form if it has no CSRF token of its own; else null. */
    default @Nullable Object formWithoutToken() {
        return null;
    }

    /** The defaults for this page: the model attribute {@code crispyPack} stands in for {@code crispy.template-pack}. */
    default FormHelper withPack(FormHelper defaults) {
        return variable("crispyPack") instanceof String pack && !pack.isEmpty()
                ? defaults.templatePack(pack)
                : defaults;
    }
}
