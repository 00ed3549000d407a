package io.crispyforms.freemarker;

import freemarker.core.DirectiveCallPlace;
import freemarker.core.TemplateHTMLOutputModel;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import io.crispyforms.CrispyException;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.tag.BasePage;
import io.crispyforms.render.tag.Captured;
import io.crispyforms.render.tag.TagDispatcher;
import io.crispyforms.render.tag.TagInvocation;
import io.crispyforms.render.tag.TagName;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The shared variable {@code crispy}, with a directive for each tag: {@code <@crispy.form model="signup"/>}. */
public final class CrispyDirectives implements TemplateHashModel {

    private final Supplier<TagDispatcher> tags;
    private final Map<String, TemplateDirectiveModel> directives = new TreeMap<>();

    public CrispyDirectives(Supplier<TagDispatcher> tags) {
        this.tags = tags;
        for (TagName tag : TagName.values()) {
            directives.put(
                    tag.tagName(),
                    (env, parameters, loopVariables, body) ->
                            render(tag, FreeMarkerPage.of(env), options(parameters), body));
        }
        directives.put(
                "page",
                (env, parameters, loopVariables, body) -> page(FreeMarkerPage.of(env), options(parameters), body));
    }

    @Override
    public TemplateModel get(String name) {
        TemplateDirectiveModel directive = directives.get(name);
        if (directive == null) {
            throw CrispyException.unknown("crispy has no directive", name, "Directives", directives.keySet());
        }
        return directive;
    }

    @Override
    public boolean isEmpty() {
        return false;
    }

    private void render(
            TagName tag, FreeMarkerPage page, Map<String, Object> options, @Nullable TemplateDirectiveBody body)
            throws IOException {
        TagInvocation call = new TagInvocation(tag, () -> run(body));
        options.forEach(call::set);
        try {
            tags.get().render(page, call).writeTo(page.env().getOut());
        } catch (CrispyException mistake) {
            // FreeMarker says where only its own exceptions arose.
            DirectiveCallPlace place = page.env().getCurrentDirectiveCallPlace();
            throw new CrispyException(
                    mistake.getMessage() + " Called from " + place.getTemplate().getName() + ", line "
                            + place.getBeginLine() + ".",
                    mistake);
        }
        if (options.get("var") instanceof String variable
                && page.request().getAttribute(variable) instanceof String url) {
            page.env().setVariable(variable, new SimpleScalar(url));
        }
    }

    private void page(FreeMarkerPage page, Map<String, Object> options, @Nullable TemplateDirectiveBody body)
            throws IOException {
        BasePage.of(options, () -> run(body))
                .render(tags.get(), page)
                .writeTo(page.env().getOut());
    }

    /** A name in FreeMarker has no dash, so {@code show_label} and {@code showLabel} stand for {@code show-label}. */
    private static Map<String, Object> options(Map<?, ?> parameters) throws TemplateModelException {
        Map<String, Object> options = new LinkedHashMap<>();
        for (Map.Entry<?, ?> parameter : parameters.entrySet()) {
            Object value = FreeMarkerPage.unwrap((TemplateModel) parameter.getValue());
            if (value != null) {
                options.put(
                        TagInvocation.dashed(parameter.getKey().toString()),
                        parameter.getValue() instanceof TemplateHTMLOutputModel
                                ? new Captured((SafeHtml) value)
                                : value);
            }
        }
        return options;
    }

    private static SafeHtml run(@Nullable TemplateDirectiveBody body) {
        StringWriter out = new StringWriter();
        try {
            if (body != null) {
                body.render(out);
            }
        } catch (TemplateException | IOException e) {
            throw e.getCause() instanceof CrispyException mistake
                    ? mistake
                    : new IllegalStateException("The body of a crispy directive failed", e);
        }
        return SafeHtml.trusted(out.toString());
    }
}
