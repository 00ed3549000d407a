package io.crispyforms.render;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.TemplatePack;
import io.crispyforms.view.HiddenInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes parts through one pack, or through the template that overrides a part. It serves one render. */
final class Parts {

    private final Services services;
    private final Page page;
    private final TemplatePack pack;
    private final List<String> lineage;
    private final Map<String, Object> custom;
    private final Map<String, Optional<String>> overrides = new HashMap<>();

    /** Pieces are finished before the part that holds them is begun, so one buffer serves all. */
    private final HtmlWriter out = new HtmlWriter();

    Parts(Services services, Page page, Settings helper) {
        String name = helper.get(Setting.PACK);
        this.services = services;
        this.page = page;
        this.pack = services.packs().get(name);
        this.lineage = services.packs().lineage(name);
        this.custom = helper.get(Setting.CUSTOM);
    }

    TemplatePack pack() {
        return pack;
    }

    <P> SafeHtml write(PartType<P> type, P part) {
        return write(type, part, null);
    }

    /** @param template the layout object's own template, which wins over an override */
    <P> SafeHtml write(PartType<P> type, P part, @Nullable String template) {
        String chosen = template != null ? template : override(type.name());
        if (chosen != null) {
            return services.templates()
                    .get()
                    .render(chosen, page, Map.of(type.name(), part, "custom", custom, "pack", pack));
        }
        type.writer().write(pack, writer(), part);
        return out.take();
    }

    SafeHtml hidden(List<HiddenInput> inputs) {
        HtmlWriter writer = writer();
        inputs.forEach(input -> writer.open("input")
                .attr("type", "hidden")
                .attr("name", input.name())
                .attr("value", input.value()));
        return writer.take();
    }

    /** The buffer, emptied of whatever a part that failed left in it. */
    HtmlWriter writer() {
        out.take();
        return out;
    }

    private @Nullable String override(String part) {
        Optional<String> found = overrides.get(part);
        if (found == null) {
            Templates templates = services.templates().get();
            found = lineage.stream()
                    .map(folder -> "crispy/" + folder + "/" + part)
                    .filter(templates::exists)
                    .findFirst();
            overrides.put(part, found);
        }
        return found.orElse(null);
    }
}
