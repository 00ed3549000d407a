package io.crispyforms.render.part;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.html.Stencil;
import io.crispyforms.pack.BuiltIn;
import io.crispyforms.pack.CustomWidget;
import io.crispyforms.pack.FieldClasses;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.TemplatePack;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.Templates;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.HiddenInput;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes parts through one pack, or through the template that overrides a part. It serves one render. */
public final class PartWriter {

    private final Supplier<Templates> templates;
    private final List<CustomWidget> widgets;
    private final HostPage page;
    private final TemplatePack pack;

    private final Map<String, Object> custom;
    private final Stencils stencils;
    private final Function<String, @Nullable String> overrides;

    /** Pieces are finished before the part that holds them is begun, so one buffer serves all. */
    private final HtmlWriter out = new HtmlWriter();

    /** A template needs its pieces as strings, so deferring them would gain nothing. */
    private boolean usesTemplates;

    PartWriter(
            HostPage page,
            TemplatePack pack,
            Supplier<Templates> templates,
            Function<String, @Nullable String> overrides,
            List<CustomWidget> widgets,
            Map<String, Object> custom,
            Stencils stencils) {
        this.stencils = stencils;
        this.page = page;
        this.pack = pack;
        this.templates = templates;
        this.overrides = overrides;
        this.widgets = widgets;
        this.custom = custom;
    }

    public TemplatePack pack() {
        return pack;
    }

    /** An application's own pack, template or widget may write something else in each request, and so gets no stencil. */
    public boolean takesStencils() {
        return pack.getClass().isAnnotationPresent(BuiltIn.class)
                && overrides.apply(PartType.FIELD.name()) == null
                && overrides.apply(PartType.LABEL.name()) == null
                && overrides.apply(PartType.CONTROL.name()) == null
                && overrides.apply(PartType.HELP.name()) == null
                && (widgets.isEmpty()
                        || widgets.stream().noneMatch(widget -> widget.type().isAssignableFrom(String.class)));
    }

    public Stencil stencil(Object shape, Supplier<SafeHtml> withGaps) {
        return stencils.of(shape, withGaps);
    }

    public <P extends Record> SafeHtml write(PartType<P> type, P part) {
        return write(type, part, null);
    }

    /**
     * Writes a part now.
     *
     * @param template the layout object's own template, which wins over an override
     */
    public <P extends Record> SafeHtml write(PartType<P> type, P part, @Nullable String template) {
        String chosen = template != null ? template : overrides.apply(type.name());
        if (chosen != null) {
            usesTemplates = true;
            return templates.get().render(chosen, page, Map.of(type.name(), properties(part), "custom", custom));
        }
        type.writer().write(pack, writer(), part);
        return out.take();
    }

    /** For a small part that is about to go into another. */
    public <P extends Record> SafeHtml defer(PartType<P> type, P part) {
        return usesTemplates || overrides.apply(type.name()) != null
                ? write(type, part)
                : SafeHtml.deferred(writer -> type.writer().write(pack, writer, part));
    }

    /**
     * Writes a control.
     *
     * @param valueType the type by which a {@link CustomWidget} may take the control over; null if none may
     */
    public SafeHtml control(ControlView control, @Nullable Class<?> valueType) {
        for (CustomWidget widget : widgets) {
            if (valueType != null && widget.type().isAssignableFrom(valueType)) {
                widget.write(writer(), control);
                return out.take();
            }
        }
        return defer(PartType.CONTROL, control);
    }

    /**
     * Writes hidden inputs.
     *
     * @param first further attributes of the first input
     */
    public SafeHtml hidden(List<HiddenInput> inputs, Attributes first) {
        HtmlWriter writer = writer();
        for (int i = 0; i < inputs.size(); i++) {
            HiddenInput input = inputs.get(i);
            writer.open("input", i == 0 ? first : Attributes.NONE)
                    .attr("type", "hidden")
                    .attr("name", input.name())
                    .attr("value", input.value());
        }
        return writer.take();
    }

    /** The buffer, emptied of whatever a part that failed left in it. */
    public HtmlWriter writer() {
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
