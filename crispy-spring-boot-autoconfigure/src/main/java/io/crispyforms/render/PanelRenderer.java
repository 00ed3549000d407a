package io.crispyforms.render;

import io.crispyforms.CrispyException;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.AccordionGroup;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Modal;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Tab;
import io.crispyforms.layout.TabHolder;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.PanelPart;
import io.crispyforms.pack.TabHolderPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Renders what opens and closes, and decides what is open: above all, whatever holds the first error. */
record PanelRenderer(FormRender render) {

    Piece render(Container<?> container, Place place) {
        if (container instanceof Tab tab) {
            return holder(Layouts.tabHolder(tab), place);
        } else if (container instanceof AccordionGroup group) {
            return holder(Layouts.accordion(group), place);
        } else if (!(container instanceof Modal)) {
            return holder(container, place);
        }
        boolean first = render.form.errors().shownCount() == 0;
        Panel modal = panel(container, "modal", place);
        if (modal.isClosedUp()) {
            return modal.body();
        }
        return Piece.visible(render.parts.write(
                PartType.MODAL,
                part(modal, "", first && modal.invalid(), place),
                modal.settings().find(Setting.TEMPLATE)));
    }

    private Piece holder(Container<?> holder, Place place) {
        boolean tabs = holder instanceof TabHolder;
        Attributes given = render.walker.attributes(holder, place);
        String id = place.idFor(given, tabs ? "tabs" : "accordion");
        List<Panel> panels = new ArrayList<>();
        List<SafeHtml> html = new ArrayList<>();
        for (LayoutObject child : LayoutExpander.flatten(holder.children())) {
            if (!(tabs ? child instanceof Tab : child instanceof AccordionGroup)) {
                throw new CrispyException(render.subject() + " has '" + child + "' directly in "
                        + (tabs ? "a tabHolder. Put it in a tab." : "an accordion. Put it in an accordionGroup."));
            }
            Panel panel = panel((Container<?>) child, tabs ? "tab" : "group", place);
            if (panel.isClosedUp()) {
                html.add(panel.body().html());
            } else {
                panels.add(panel);
            }
        }
        if (panels.isEmpty()) {
            return new Piece(SafeHtml.join(html), false);
        }
        Panel open = panels.stream()
                .filter(Panel::invalid)
                .findFirst()
                .or(() -> panels.stream()
                        .filter(panel -> Boolean.TRUE.equals(panel.settings().find(Setting.ACTIVE)))
                        .findFirst())
                .orElse(tabs || panels.get(0).settings().find(Setting.ACTIVE) == null ? panels.get(0) : null);
        List<PanelPart> parts = new ArrayList<>();
        List<SafeHtml> bodies = new ArrayList<>();
        for (Panel panel : panels) {
            PanelPart part = part(panel, id, panel.equals(open), place);
            parts.add(part);
            bodies.add(render.parts.write(
                    tabs ? PartType.TAB : PartType.ACCORDION_GROUP,
                    part,
                    panel.settings().find(Setting.TEMPLATE)));
        }
        Attributes attributes = given.with("id", id);
        String template = holder.settings().find(Setting.TEMPLATE);
        html.add(
                tabs
                        ? render.parts.write(
                                PartType.TAB_HOLDER,
                                new TabHolderPart(
                                        attributes, holder.settings().get(Setting.PILLS), parts, SafeHtml.join(bodies)),
                                template)
                        : render.parts.write(
                                PartType.ACCORDION,
                                new BlockPart("div", attributes, place.look(Settings.NONE), SafeHtml.join(bodies)),
                                template));
        return Piece.visible(SafeHtml.join(html));
    }

    private Panel panel(Container<?> container, String kind, Place place) {
        Attributes attributes = render.walker.attributes(container, place);
        String id = place.idFor(attributes, kind);
        int before = render.form.errors().shownCount();
        Piece body = render.walker.all(container.children(), place);
        return new Panel(
                container,
                id,
                attributes.with("id", id).flag("data-crispy-panel", true),
                body,
                render.form.errors().shownCount() > before);
    }

    private PanelPart part(Panel panel, String parentId, boolean open, Place place) {
        CharSequence title = render.texts.resolve(panel.settings().get(Setting.LABEL), place.row());
        CharSequence trigger = Objects.requireNonNullElse(
                render.options(panel.settings(), place).text(Setting.TRIGGER, null), title);
        return new PanelPart(
                panel.id(),
                panel.attributes(),
                parentId,
                title,
                open,
                panel.invalid(),
                trigger,
                render.form.message("crispy.close"),
                panel.body().html());
    }

    private record Panel(Container<?> container, String id, Attributes attributes, Piece body, boolean invalid) {

        Settings settings() {
            return container.settings();
        }

        boolean isClosedUp() {
            return LayoutWalker.isClosedUp(container, body);
        }
    }
}
