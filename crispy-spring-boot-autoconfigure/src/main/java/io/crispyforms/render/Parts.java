package io.crispyforms.render;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.FieldClasses;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.TemplatePack;
import io.crispyforms.view.HiddenInput;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes parts through one pack, or through the template that overrides a part. It serves one render. */
final class Parts {

    private final Services services;
    private final Page page;
    private final TemplatePack pack;

    private final Map<String, Object> custom;
    private final Function<String, @Nullable String> overrides;

    /** Pieces are finished before the part that holds them is begun, so one buffer serves all. */
    private final HtmlWriter out = new HtmlWriter();

    /** A template needs its pieces as strings, so deferring them would gain nothing. */
    private boolean usesTemplates;

    Parts(Services services, Page page, Settings helper) {
        String name = helper.get(Setting.PACK);
        this.services = services;
        this.page = page;
        this.pack = services.packs().get(name);
        this.overrides = services.overrides().of(name);
        this.custom = helper.get(Setting.CUSTOM);
    }

    TemplatePack pack() {
        return pack;
    }

    <P extends Record> SafeHtml write(PartType<P> type, P part) {
        return write(type, part, null);
    }

    /** @param template the layout object's own template, which wins over an override */
    <P extends Record> SafeHtml write(PartType<P> type, P part, @Nullable String template) {
        String chosen = template != null ? template : overrides.apply(type.name());
        if (chosen != null) {
            usesTemplates = true;
            return services.templates()
                    .get()
                    .render(chosen, page, Map.of(type.name(), properties(part), "custom", custom));
        }
        type.writer().write(pack, writer(), part);
        return out.take();
    }

    /** For a small part that is about to go into another. */
    <P extends Record> SafeHtml defer(PartType<P> type, P part) {
        return usesTemplates || overrides.apply(type.name()) != null
                ? write(type, part)
                : SafeHtml.deferred(writer -> type.writer().write(pack, writer, part));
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

    private PartProperties properties(Record part) {
        if (!(part instanceof FieldPart field)) {
            return new PartProperties(part, Map.of());
        }
        FieldClasses classes = pack.fieldClasses(field);
        Attributes wrapper = field.attributes().over(classes.wrapper());
        return new PartProperties(part, Map.of("wrapper", wrapper, "columnClass", classes.column()));
    }
}
