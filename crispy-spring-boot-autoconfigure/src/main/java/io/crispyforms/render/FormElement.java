package io.crispyforms.render;

import io.crispyforms.CrispyException;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.FormAction;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.AlertPart;
import io.crispyforms.pack.FormPart;
import io.crispyforms.view.HiddenInput;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.springframework.http.MediaType;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** The {@code form} element: where it posts and how, and the hidden inputs that Spring asks for. */
final class FormElement {

    private final FormRender render;
    private final Place top;
    private final Settings settings;
    private final HttpServletRequest request;
    private final String method;

    FormElement(FormRender render, Place top) {
        this.render = render;
        this.top = top;
        this.settings = render.settings;
        this.request = render.page.request();
        this.method = settings.get(Setting.METHOD);
    }

    SafeHtml around(SafeHtml errors, SafeHtml body) {
        boolean get = method.equals("GET");
        boolean formTag = settings.get(Setting.FORM_TAG);
        RequestDataValueProcessor processor = render.services.dataValues().get();
        String action = processor == null ? action() : processor.processAction(request, action(), get ? "GET" : "POST");
        List<HiddenInput> inputs = new ArrayList<>();
        if (processor != null && !settings.get(Setting.DISABLE_CSRF) && (formTag || enclosingFormNeedsToken())) {
            // A token in a URL would leak, whatever the processor thinks of it.
            extraFields(processor).forEach((name, value) -> {
                if (!get || !name.toLowerCase(Locale.ROOT).contains("csrf")) {
                    inputs.add(new HiddenInput(name, value));
                }
            });
        }
        if (formTag && !get && !method.equals("POST")) {
            inputs.add(new HiddenInput(HiddenHttpMethodFilter.DEFAULT_METHOD_PARAM, method));
        }
        Tally tally = render.tally;
        render.services
                .limits()
                .check(render.form.schema().type(), tally.controls + inputs.size(), tally.multipart, tally.rows);
        SafeHtml hidden = render.parts.hidden(inputs);
        if (!formTag) {
            return SafeHtml.join(List.of(hidden, errors, body));
        }
        boolean async = settings.get(Setting.ASYNC);
        Attributes attributes = Attributes.builder()
                .set("method", get ? "get" : "post")
                .set("enctype", tally.multipart && !get ? MediaType.MULTIPART_FORM_DATA_VALUE : null)
                .set("data-crispy-async", async ? top.object().id() : null)
                .build()
                .with("action", action.isEmpty() ? null : action)
                .merge(render.texts.attributes(settings, null));
        SafeHtml allHidden = async ? SafeHtml.join(List.of(hidden, failureNotice())) : hidden;
        return render.parts.write(
                PartType.FORM,
                new FormPart(attributes, top.look(Settings.NONE), allHidden, errors, body),
                settings.find(Setting.TEMPLATE));
    }

    private boolean enclosingFormNeedsToken() {
        PageState state = PageState.of(render.page);
        Object form = state.openForm() == null ? render.page.formWithoutToken() : null;
        return form != null && state.takeToken(form, render.form.schema().type().getName());
    }

    private Map<String, String> extraFields(RequestDataValueProcessor processor) {
        try {
            return Objects.requireNonNullElse(processor.getExtraHiddenFields(request), Map.of());
        } catch (IllegalStateException e) {
            if (!render.page.response().isCommitted()) {
                throw e;
            }
            throw new CrispyException(
                    "Form '" + render.form.name()
                            + "' stands so far down the page that its CSRF token can no longer be stored. "
                            + "Annotate its class with @CrispyForm and put it in the model, so that the token is loaded first.",
                    e);
        }
    }

    private String action() {
        FormAction action = settings.find(Setting.ACTION);
        if (action == null) {
            // A browser replaces a GET form's query. In a POST, a field in the query would be bound beside the body's.
            String prefix = render.form.schema().prefix();
            return method.equals("GET")
                    ? Urls.currentPath(request)
                    : Urls.current(
                            request,
                            name -> !(name.startsWith(prefix)
                                    && render.tally.isRendered(name.substring(prefix.length()))),
                            null);
        } else if (action.uriVariables() == null) {
            return Urls.link(render.page, action.target());
        }
        return MappingUrls.of(render.page, action.target(), action.uriVariables());
    }

    private SafeHtml failureNotice() {
        Attributes attributes = Attributes.builder()
                .set("role", "alert")
                .set("tabindex", "-1")
                .flag("data-crispy-failed", true)
                .build();
        SafeHtml alert = render.parts.write(
                PartType.ALERT,
                new AlertPart(attributes, Variant.DANGER, render.form.message("crispy.sendFailed"), null));
        return render.parts
                .writer()
                .open("template")
                .flag("data-crispy-failure", true)
                .write(alert)
                .close("template")
                .take();
    }
}
