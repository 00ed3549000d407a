package io.crispyforms.render.form;

import io.crispyforms.render.page.HostPage;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/** The binding results in a page's model. To list a page's variables is slow, so they are noted as the handler returns. */
public final class ModelResults {
    private static final String ATTRIBUTE = ModelResults.class.getName();

    private final List<BindingResult> results;

    private ModelResults(List<BindingResult> results) {
        this.results = results;
    }

    public static void remember(HttpServletRequest request, Map<String, Object> model) {
        List<BindingResult> results = among(model.keySet(), model::get);
        if (!results.isEmpty()) {
            request.setAttribute(ATTRIBUTE, new ModelResults(results));
        }
    }

    /** @param known one of them, which shows that the note is about this page's model and not about an earlier one */
    @SuppressWarnings("ReferenceEquality")
    static List<BindingResult> beside(@Nullable BindingResult known, HostPage page) {
        if (page.request().getAttribute(ATTRIBUTE) instanceof ModelResults noted) {
            for (BindingResult result : noted.results) {
                if (result == known) {
                    return noted.results;
                }
            }
        }
        return among(page.variableNames(), page::variable);
    }

    private static List<BindingResult> among(Collection<String> names, Function<String, @Nullable Object> values) {
        List<BindingResult> results = new ArrayList<>(1);
        for (String name : names) {
            if (name.startsWith(BindingResult.MODEL_KEY_PREFIX) && values.apply(name) instanceof BindingResult result) {
                results.add(result);
            }
        }
        return results;
    }
}
