package io.crispyforms.render.form;

import io.crispyforms.CrispyException;
import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.FormAction;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.FormPart;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.MappingUrls;
import io.crispyforms.render.page.Urls;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.resolve.LayoutContext;
import io.crispyforms.render.resolve.PlacedFields;
import io.crispyforms.render.tree.PostSize;
import io.crispyforms.submit.ServerLimits;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.HiddenInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/**
 * The {@code form} element: where it posts and how, and the hidden inputs that Spring asks for.
 *
 * @param dataValues finds the processor that supplies the CSRF token, if there is one
 */
public record FormElement(
        Supplier<@Nullable RequestDataValueProcessor> dataValues, ServerLimits limits, SizeWarnings warnings) {

    SafeHtml around(
            HostPage page,
            LayoutContext top,
            PartWriter parts,
            PostSize size,
            PlacedFields placed,
            SafeHtml defaultButton,
            SafeHtml errors,
            SafeHtml body) {
        BoundForm form = top.object().form();
        Settings settings = top.inherited();
        String method = settings.get(Setting.METHOD);
        boolean get = method.equals("GET");
        boolean formTag = settings.get(Setting.FORM_TAG);
        RequestDataValueProcessor processor = dataValues.get();
        String action = action(page, form, settings, placed);
        action = processor == null ? action : processor.processAction(page.request(), action, get ? "GET" : "POST");
        List<HiddenInput> inputs = new ArrayList<>();
        if (processor != null
                && !settings.get(Setting.DISABLE_CSRF)
                && (formTag || enclosingFormNeedsToken(page, form))) {
            // A token in a URL would leak, whatever the processor thinks of it.
            extraFields(processor, page, form).forEach((name, value) -> {
                if (!get || !name.toLowerCase(Locale.ROOT).contains("csrf")) {
                    inputs.add(new HiddenInput(name, value));
                }
            });
        }
        if (formTag && !get && !method.equals("POST")) {
            inputs.add(new HiddenInput(HiddenHttpMethodFilter.DEFAULT_METHOD_PARAM, method));
        }
        List<String> kept = settings.get(Setting.KEPT_PARAMETERS);
        if (get && !kept.isEmpty()) {
            inputs.addAll(KeptParameters.of(kept, page.request(), name -> isField(name, form, placed), body));
        }
        warnings.check(limits, form.schema().type(), size, inputs.size());
        SafeHtml hidden = parts.hidden(inputs, Attributes.NONE);
        hidden = defaultButton.isEmpty() ? hidden : SafeHtml.join(List.of(hidden, defaultButton));
        Notices notices = new Notices(form, settings, parts);
        if (!formTag) {
            return SafeHtml.join(List.of(hidden, notices.standAlone(size, limits), errors, body));
        }
        boolean async = settings.get(Setting.ASYNC) || form.step() != null;
        // After Back, a browser puts typed values into the controls of the same names, which may be other rows by then.
        boolean restorable = get || !size.hasFormset();
        Attributes attributes = Attributes.builder()
                .set("method", get ? "get" : "post")
                .set("enctype", size.isMultipart() && !get ? MediaType.MULTIPART_FORM_DATA_VALUE : null)
                .set("data-crispy-async", async ? top.object().id() : null)
                .set(
                        "data-crispy-unsaved",
                        !settings.get(Setting.WARN_UNSAVED)
                                ? null
                                : form.isSubmitted() && (!form.errors().isEmpty() || form.step() != null)
                                        ? "changed"
                                        : "")
                .set("autocomplete", restorable ? null : "off")
                .build()
                .merge(notices.attributes(size, limits))
                .with("action", action.isEmpty() ? null : action)
                .merge(top.attributes(settings));
        return parts.write(
                PartType.FORM,
                new FormPart(
                        attributes,
                        top.look(Settings.NONE),
                        async ? SafeHtml.join(List.of(hidden, notices.failure())) : hidden,
                        errors,
                        body),
                settings.find(Setting.TEMPLATE));
    }

    private static boolean enclosingFormNeedsToken(HostPage page, BoundForm form) {
        PageState state = PageState.of(page);
        Object enclosing = state.openForm() == null ? page.formWithoutToken() : null;
        return enclosing != null
                && state.takeToken(enclosing, form.schema().type().getName());
    }

    private static Map<String, String> extraFields(RequestDataValueProcessor processor, HostPage page, BoundForm form) {
        try {
            return Objects.requireNonNullElse(processor.getExtraHiddenFields(page.request()), Map.of());
        } catch (IllegalStateException e) {
            if (!page.response().isCommitted()) {
                throw e;
            }
            throw new CrispyException(
                    "Form '" + form.name()
                            + "' stands so far down the page that its CSRF token can no longer be stored. "
                            + "Annotate its class with @CrispyForm and put it in the model, so that the token is loaded first.",
                    e);
        }
    }

    private static String action(HostPage page, BoundForm form, Settings settings, PlacedFields placed) {
        FormAction action = settings.find(Setting.ACTION);
        if (action == null) {
            // A browser replaces a GET form's query. In a POST, a field in the query would be bound beside the body's.
            return form.isInUrl()
                    ? Urls.currentPath(page.request())
                    : Urls.current(
                            page.request(),
                            name -> !isField(name, form, placed)
                                    && !(form.step() != null && name.equals(StepRequest.GO)),
                            null);
        }
        return url(page, action);
    }

    static String url(HostPage page, FormAction action) {
        return action.uriVariables() == null
                ? Urls.link(page, action.target())
                : MappingUrls.of(page, action.target(), action.uriVariables());
    }

    private static boolean isField(String parameter, BoundForm form, PlacedFields placed) {
        PropertyPath path = form.schema().names().pathOf(parameter);
        return path != null && placed.contains(path);
    }
}
