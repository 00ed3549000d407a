package io.crispyforms.render;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.render.form.FormRenderer;
import io.crispyforms.render.form.FormRendering;
import io.crispyforms.render.form.FormSource;
import io.crispyforms.render.page.ControllerPage;
import io.crispyforms.render.page.HostPage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/**
 * One form, ready to be rendered whole or in part. Immutable. It comes from {@link CrispyRenderer}.
 *
 * <pre>{@code
 * renderer.of(errors).helper(helper).formset("lines")
 * }</pre>
 */
public final class RenderedForm {

    private final FormRenderer renderer;
    private final String name;
    private final @Nullable Object target;
    private final @Nullable BindingResult result;
    private final FormHelper helper;
    private final Map<String, ?> model;

    RenderedForm(
            FormRenderer renderer,
            String name,
            @Nullable Object target,
            @Nullable BindingResult result,
            FormHelper helper,
            Map<String, ?> model) {
        this.renderer = renderer;
        this.name = name;
        this.target = target;
        this.result = result;
        this.helper = helper;
        this.model = model;
    }

    /** Uses a helper. */
    public RenderedForm helper(FormHelper helper) {
        return new RenderedForm(renderer, name, target, result, helper, model);
    }

    /** Gives placeholders, fragments and override templates a model to read. */
    public RenderedForm model(Map<String, ?> model) {
        return new RenderedForm(renderer, name, target, result, helper, model);
    }

    /** The HTML of {@code <crispy:form>}. */
    public String form() {
        return render(helper, form -> form.whole(() -> SafeHtml.EMPTY)).toString();
    }

    /** The HTML of {@code <crispy:fields>}. */
    public String fields() {
        return render(helper, form -> form.fields(true)).toString();
    }

    /** One field as the whole form has it, with the options that the layout gives to it and to what encloses it. */
    public String field(String path) {
        return piece(Layouts.field(path));
    }

    /** The HTML of {@code <crispy:formset>}: the formset as the helper's layout has it. */
    public String formset(String path) {
        return piece(Layouts.formset(path));
    }

    /** The HTML of {@code <crispy:display>}. */
    public String display() {
        return render(helper.with(Setting.BY_STEP, false), form -> form.display(Attributes.NONE, null))
                .toString();
    }

    /** The HTML of {@code <crispy:errors>}. */
    public String errors() {
        return render(helper, FormRendering::errors).toString();
    }

    /**
     * The errors, translated, to return as JSON: {@code {"email": [{"message": "...", "code": "NotBlank"}]}}. Global
     * ones are under {@code __all__}.
     */
    public Map<String, List<Map<String, String>>> errorMap() {
        return render(
                helper.showErrors(true), rendering -> rendering.form().errors().byName());
    }

    /** A piece goes into the visitor's page, where each row still has the index that it was posted under. */
    private String piece(Element<?> piece) {
        return render(helper.with(Setting.POSTED_INDEXES, true), form -> form.asInLayout(piece))
                .toString();
    }

    private <T> T render(FormHelper options, Function<FormRendering, T> work) {
        Map<String, @Nullable Object> variables = new HashMap<>(model);
        variables.putIfAbsent(name, target);
        HostPage page = ControllerPage.current(variables);
        FormSource source = FormSource.of(name, target, result, page.request());
        return renderer.guard().runIfArmed(page.request(), () -> work.apply(renderer.start(page, source, options)));
    }
}
