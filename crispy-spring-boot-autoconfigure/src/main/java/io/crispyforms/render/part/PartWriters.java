package io.crispyforms.render.part;

import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.CustomWidget;
import io.crispyforms.pack.TemplatePackRegistry;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.Templates;
import java.util.List;
import java.util.function.Supplier;

/** Makes the {@link PartWriter} for a render, from the application's packs, templates and widgets. */
public final class PartWriters {

    private final TemplatePackRegistry packs;
    private final Supplier<Templates> templates;
    private final OverrideTemplates overrides;
    private final List<CustomWidget> widgets;
    private final Stencils stencils = new Stencils();

    public PartWriters(TemplatePackRegistry packs, Supplier<Templates> templates, List<CustomWidget> widgets) {
        this.packs = packs;
        this.templates = templates;
        this.overrides = new OverrideTemplates(packs, templates);
        this.widgets = widgets;
    }

    public PartWriter open(HostPage page, Settings helper) {
        String name = helper.get(Setting.PACK);
        return new PartWriter(
                page, packs.get(name), templates, overrides.of(name), widgets, helper.get(Setting.CUSTOM), stencils);
    }

    public Templates templates() {
        return templates.get();
    }
}
