package io.crispyforms.render.form;

import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.persistence.FlushGuard;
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
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.Texts;
import java.util.Locale;
import java.util.function.Supplier;

/** Starts renders. It holds what they need from the application. */
public record FormRenderer(
        FormSchemas schemas,
        Messages messages,
        DerivedLayouts layouts,
        PartWriters writers,
        FormElement element,
        MistakeHandler mistakes,
        FlushGuard guard) {

    /** Starts one render. The given helper is the tag's, and is laid over the class's own. */
    public FormRendering start(HostPage page, FormSource source, FormHelper given) {
        FormSchema schema = schemas.of(source.type());
        FormHelper defaults = page.withPack(layouts.helper(schema));
        FormHelper helper = given.over(source.helper(defaults));
        Settings settings = helper.settings();
        LocaleAndZone region = LocaleAndZone.of(page.request());
        BoundForm form =
                new BoundForm(source.name(), schema, source.target(), source.result(), settings, region, messages);
        PartWriter parts = writers.open(page, settings);
        ComponentResolver components = components(page, region.locale());
        LayoutContext top = LayoutContext.of(form, new LayoutContext.Style(settings, components.texts(), parts.pack()));
        PlacedFields placed = new PlacedFields();
        LayoutResolver resolver = new LayoutResolver(
                components,
                placed,
                layouts,
                element.limits().rows(),
                mistakes,
                new TreeWriter(parts, mistakes, null)::forRows);
        Supplier<FormLayout> layout =
                () -> FormLayout.of(helper, defaults.settings().get(Setting.LAYOUT), top, mistakes);
        return new FormRendering(page, top, layout, resolver, placed, parts, element, mistakes);
    }

    public ComponentResolver components(HostPage page, Locale locale) {
        return new ComponentResolver(page, new Texts(messages, locale, page::variable), writers::templates);
    }
}
