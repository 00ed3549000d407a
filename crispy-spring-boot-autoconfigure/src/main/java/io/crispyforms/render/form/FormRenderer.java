package io.crispyforms.render.form;

import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.html.Attributes;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.persistence.FlushGuard;
import io.crispyforms.render.display.DisplayResolver;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.MistakeHandler;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.part.PartWriters;
import io.crispyforms.render.resolve.ComponentResolver;
import io.crispyforms.render.resolve.DerivedLayouts;
import io.crispyforms.render.resolve.FormLayout;
import io.crispyforms.render.resolve.LayoutContext;
import io.crispyforms.render.resolve.LayoutResolver;
import io.crispyforms.render.resolve.PlacedFields;
import io.crispyforms.render.write.TreeWriter;
import io.crispyforms.rules.RuleRunner;
import io.crispyforms.rules.Verdict;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.upload.Uploads;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.Texts;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.DataBinder;

/** Starts renders. It holds what they need from the application. */
public record FormRenderer(
        FormSchemas schemas,
        Messages messages,
        DerivedLayouts layouts,
        PartWriters writers,
        FormElement element,
        MistakeHandler mistakes,
        FlushGuard guard,
        Function<HttpServletRequest, Attributes> searchAssets) {

    /** Starts one render. The given helper is the tag's, and is laid over the class's own. */
    public FormRendering start(HostPage page, FormSource source, FormHelper given) {
        FormSchema schema = schemas.of(source.type());
        FormHelper defaults = page.withPack(layouts.helper(schema));
        FormHelper helper = given.over(source.helper(defaults));
        Settings settings = reacting(helper.settings(), schema, source, given, page);
        LocaleAndZone region = LocaleAndZone.of(page.request());
        BoundForm form = new BoundForm(
                source.name(),
                schema,
                source.target(),
                source.result(),
                settings,
                new BoundForm.Surroundings(
                        region,
                        messages,
                        name -> attribute(name, page, source),
                        verdict(schema, source, page.request()),
                        RequestBinders.of(source, page.request()),
                        Uploads.in(page.request()),
                        schema.hasSteps() ? page.request().getParameter(StepRequest.GO) : null));
        PartWriter parts = writers.open(page, settings);
        ComponentResolver components = components(page, region.locale());
        LayoutContext top = LayoutContext.of(
                form, new LayoutContext.Style(settings, components.texts(), parts.pack(), parts.takesStencils()));
        PlacedFields placed = new PlacedFields();
        LayoutResolver resolver = new LayoutResolver(
                components,
                placed,
                layouts,
                element.limits().rows(),
                mistakes,
                new TreeWriter(parts, mistakes, null)::forRows,
                (inner, object, context) -> new DisplayResolver(inner, layouts).resolve(object, context));
        Supplier<FormLayout> layout =
                () -> FormLayout.of(helper, defaults.settings().get(Setting.LAYOUT), top, mistakes);
        return new FormRendering(page, top, layout, resolver, placed, parts, element, mistakes);
    }

    /** With what the script needs to ask the server about this form. */
    private Settings reacting(Settings own, FormSchema schema, FormSource source, FormHelper given, HostPage page) {
        Settings settings = schema.hasFiles()
                ? own.with(Setting.MAX_FILE_SIZE, element.limits().largestFile().most())
                : own;
        if (!schema.takesLiveRequests()) {
            return settings;
        }
        String name = source.result() == null ? source.name() : source.result().getObjectName();
        return settings.with(
                        Setting.LIVE,
                        PageLook.of(
                                name,
                                settings,
                                writers.open(page, settings).pack(),
                                given.settings().find(Setting.LAYOUT) != null))
                .with(Setting.SEARCH_ASSETS, schema.hasSearch() ? searchAssets.apply(page.request()) : Attributes.NONE);
    }

    /** A controller that renders a form itself need not hand its model over. */
    private static @Nullable Object attribute(String name, HostPage page, FormSource source) {
        Object value = page.variable(name);
        return value == null && source.result() instanceof FormBindingResult bound ? bound.modelAttribute(name) : value;
    }

    /** After a post the page follows what the binder has enforced, since the loaded object may have changed since. */
    private Verdict verdict(FormSchema schema, FormSource source, HttpServletRequest request) {
        FormBindingResult bound = source.result() instanceof FormBindingResult ours ? ours : null;
        Verdict enforced = bound == null ? null : bound.verdict();
        if (enforced != null || schema.rules() == null) {
            return Objects.requireNonNullElse(enforced, Verdict.NONE);
        }
        boolean created =
                bound != null && bound.getPropertyEditorRegistry() instanceof DataBinder && !bound.isPreloaded();
        return new RuleRunner(schemas, schema, request, created ? null : source.target()).on(source.target());
    }

    public ComponentResolver components(HostPage page, Locale locale) {
        return new ComponentResolver(page, new Texts(messages, locale, page::variable), writers::templates);
    }
}
