package io.crispyforms.render;

import io.crispyforms.Internal;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.render.form.FormRenderer;
import java.util.Map;
import org.springframework.validation.BindingResult;

/**
 * Renders a form, a field or a formset to a string from a controller, as an answer to htmx or {@code fetch}. It is a
 * bean: inject it. It works on the current request, which gives the locale, the URL and the CSRF token.
 *
 * <pre>{@code
 * @PostMapping("/signup/check") @ResponseBody
 * String check(@Valid Signup signup, BindingResult errors) {
 *     return renderer.of(errors).field("email");
 * }
 * }</pre>
 */
public final class CrispyRenderer {

    private final FormRenderer renderer;

    @Internal
    public CrispyRenderer(FormRenderer renderer) {
        this.renderer = renderer;
    }

    /** A form as it was bound, with all that was typed and its errors. */
    public RenderedForm of(BindingResult result) {
        return new RenderedForm(
                renderer, result.getObjectName(), result.getTarget(), result, FormHelper.create(), Map.of());
    }

    /** A form with no errors. The name is the one it has in the model, which ids start with. */
    public RenderedForm of(String name, Object form) {
        return new RenderedForm(renderer, name, form, null, FormHelper.create(), Map.of());
    }
}
